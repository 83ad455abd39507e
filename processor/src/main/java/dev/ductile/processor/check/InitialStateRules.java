package dev.ductile.processor.check;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.graph.Node;
import dev.ductile.processor.graph.Shape;
import dev.ductile.processor.graph.State;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.InitialStateMessages;
import dev.ductile.processor.messages.Spelling;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks an owner's {@code @InitialState}. */
final class InitialStateRules {
  private InitialStateRules() {}

  static void check(Program program, Owner owner, State state, List<Diagnostic> errors) {
    if (owner.initials().isEmpty()) {
      return;
    }
    Owner.Initial initial = owner.initials().get(0);
    Owner.Member member = initial.member();
    for (Owner.Initial later : owner.initials().subList(1, owner.initials().size())) {
      // On a record component, one annotation lands on both the field and its accessor.
      if (later.member().isStatic() || !later.member().name().equals(member.name())) {
        errors.add(InitialStateMessages.secondInitialState(later.member().site(), member.site()));
      }
    }
    if (!member.isStatic() || initial.hasParameters()) {
      errors.add(InitialStateMessages.initialStateForm(member.site()));
      return;
    }
    HandlerRules.checkMember(member, errors);
    if (initial.supertypes().stream().noneMatch(type -> state.valuesFor(type, member) != null)) {
      Diagnostic misplaced = misplaced(program, initial);
      errors.add(
          misplaced != null
              ? misplaced
              : InitialStateMessages.initialStateType(
                  member.site(),
                  Spelling.SHORT.of(initial.type()),
                  HandlerRules.describe(state),
                  !state.parameters().isEmpty()));
    }
  }

  /** Finds out what was meant by a class that has an initial state and nothing to reduce. */
  static Diagnostic withoutHandlers(Program program, Node node) {
    Owner owner = node.owner();
    Owner.Initial initial = owner.initials().get(0);
    Diagnostic misplaced = misplaced(program, initial);
    List<TypeName> own = program.actionsOf(owner.name());
    if (misplaced != null) {
      return misplaced;
    } else if (!own.isEmpty()) {
      return CoverageRules.missing(program, node, owner.name(), own);
    }
    for (Owner.OtherMethod method : owner.otherMethods()) {
      if (SignatureRules.isAction(program, Type.Declared.of(method.lastParameter(), List.of()))) {
        return InitialStateMessages.handlersUnmarked(initial.member().site(), method);
      }
    }
    return InitialStateMessages.initialStateAlone(initial.member().site());
  }

  /** Returns the error for an initial state that other owners lack, or null if none does. */
  private static @Nullable Diagnostic misplaced(Program program, Owner.Initial initial) {
    Site site = initial.member().site();
    List<TypeName> owners = new ArrayList<>();
    for (TypeName name : program.ownersAround(site.type())) {
      Owner other = requireNonNull(program.ownerNamed(name));
      if (other.initials().isEmpty()
          && State.of(other).valuesFor(initial.type(), initial.member()) != null
          && (TypeMath.isUsersOwn(initial.type()) || isSliceOf(program, site.type(), name))) {
        owners.add(name);
      }
    }
    return owners.isEmpty() ? null : InitialStateMessages.initialStateElsewhere(site, owners);
  }

  private static boolean isSliceOf(Program program, TypeName root, TypeName owner) {
    return requireNonNull(program.ownerNamed(root)).slices().stream()
        .anyMatch(
            slice ->
                Shape.of(program, slice).owner() instanceof Type.Declared named
                    && named.name().equals(owner));
  }
}
