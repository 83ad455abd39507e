package dev.ductile.processor.check;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.SliceMessages;
import dev.ductile.processor.messages.Spelling;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.plan.SlicePlanner;
import dev.ductile.processor.plan.State;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that a slice fits its owner's reducer. */
final class SliceRules {
  private SliceRules() {}

  /** Returns the call of the slice's reducer, or null after an error. */
  static Plan.@Nullable SliceCall check(
      Program program, Owner.Slice slice, Plan.Reducer reducer, List<Diagnostic> errors) {
    Plan.SliceCall call = SlicePlanner.call(slice, reducer);
    if (call == null) {
      String state = Spelling.SHORT.withBounds(reducer.state(), reducer.typeParameters());
      errors.add(
          SliceMessages.sliceMismatch(
              slice.site(),
              slice.isKeyed(),
              Spelling.SHORT.of(slice.state()),
              reducer.origin(),
              state));
      return null;
    }
    TypeName root = slice.site().type();
    if (!program.isInSource(reducer.origin())
        && program.holderOf(reducer.generated(), root) != Program.Holder.EARLIER_BUILD) {
      errors.add(SliceMessages.missingReducer(slice.site(), reducer.origin(), reducer.generated()));
      return null;
    }
    Visibility visibility = new Visibility(root.packageName(), errors);
    // A reducer is public only if its owner is, and a protected owner is not.
    if (!visibility.check(slice.type(), slice.site())
        || !visibility.check(reducer.origin(), slice.site())) {
      return null;
    }
    Owner.Wrapper via = slice.via();
    return via == null ? call : WrapperRules.check(program, slice, via, call, errors);
  }

  /** Finds out what was meant by a slice whose owner has no handlers. */
  static Diagnostic notAnOwner(Program program, Owner.Slice slice) {
    List<Type> map = slice.mapArguments();
    if (slice.named() instanceof Type.Declared named
        && program.recordNamed(named.name()) != null
        && program.action(named.name()).isAction()) {
      return SliceMessages.wrapperAsOwner(slice.site(), named.name());
    } else if (slice.via() == null
        && !map.isEmpty()
        && map.get(1) instanceof Type.Declared row
        && program.ownerNamed(row.name()) != null) {
      return SliceMessages.rowsWithoutWrapper(
          slice.site(), Spelling.SHORT.of(map.get(0)), row.name());
    }
    String named = Spelling.SHORT.of(slice.owner());
    TypeName owner = onlyOwnerOf(program, slice.state(), program.ownersAround(slice.site().type()));
    return owner == null
        ? SliceMessages.notAnOwner(slice.site(), named)
        : SliceMessages.ownerIsElsewhere(slice.site(), named, owner);
  }

  /** Returns the one owner that reduces a type of the user's own, or null. */
  static @Nullable TypeName onlyOwnerOf(Program program, Type state, Collection<TypeName> owners) {
    if (!TypeMath.isUsersOwn(state)) {
      return null;
    }
    List<TypeName> found =
        owners.stream()
            .filter(
                name -> State.of(requireNonNull(program.ownerNamed(name))).isOfTheClassOf(state))
            .toList();
    return found.size() == 1 ? found.get(0) : null;
  }
}
