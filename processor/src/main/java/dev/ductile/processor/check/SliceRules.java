package dev.ductile.processor.check;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dev.ductile.processor.graph.Edge;
import dev.ductile.processor.graph.Node;
import dev.ductile.processor.graph.Shape;
import dev.ductile.processor.graph.State;
import dev.ductile.processor.messages.Diagnostic;
import dev.ductile.processor.messages.SliceMessages;
import dev.ductile.processor.messages.Spelling;
import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that a slice fits its owner's reducer. */
final class SliceRules {
  private SliceRules() {}

  /** Checks that the slice leads to an owner, through a wrapper of a usable form. */
  static void checkForm(Program program, Edge edge, List<Diagnostic> errors) {
    Diagnostic misshapen = WrapperRules.checkForm(program, edge.shape());
    if (misshapen != null) {
      errors.add(misshapen);
    } else if (!edge.cycle().isEmpty()) {
      errors.add(cycle(edge.cycle()));
    } else if (edge.target() == null) {
      errors.add(notAnOwner(program, edge.shape()));
    }
  }

  /** It is the same error from each of the slices, so that it is shown once. */
  private static Diagnostic cycle(List<Owner.Slice> found) {
    List<Owner.Slice> slices = new ArrayList<>(found);
    Owner.Slice first = Collections.min(slices, comparing(slice -> slice.site().type()));
    Collections.rotate(slices, -slices.indexOf(first));
    List<TypeName> roots = new ArrayList<>();
    slices.forEach(slice -> roots.add(slice.site().type()));
    roots.add(first.site().type());
    return SliceMessages.sliceCycle(slices.get(slices.size() - 1).site(), roots);
  }

  /** Checks that the root can call the reducer of a slice that has the right form. */
  static void checkFit(Program program, Edge edge, List<Diagnostic> errors) {
    Owner.Slice slice = edge.slice();
    Node target = requireNonNull(edge.target());
    TypeName root = slice.site().type();
    TypeName reducer = Naming.reducer(target.name());
    Visibility visibility = new Visibility(root.packageName(), errors);
    if (edge.binding() == null) {
      errors.add(mismatch(edge.shape(), target.name(), target.state()));

    } else if (!program.isInSource(target.name())
        && program.holderOf(reducer, root) != Program.Holder.EARLIER_BUILD) {
      errors.add(SliceMessages.missingReducer(slice.site(), target.name(), reducer));
    } else if (visibility.check(slice.type(), slice.site())
        // A reducer is public only if its owner is, and a protected owner is not.
        && visibility.check(target.name(), slice.site())
        && edge.wrapping() != null) {
      WrapperRules.checkFit(edge, edge.wrapping(), errors);
    }
  }

  static Diagnostic mismatch(Shape shape, TypeName owner, State state) {
    return SliceMessages.sliceMismatch(
        shape.slice().site(),
        shape.isKeyed(),
        Spelling.SHORT.of(shape.isUndoable() ? shape.slice().type() : shape.state()),
        owner,
        HandlerRules.describe(state));
  }

  /** Finds out what was meant by a slice whose owner has no handlers. */
  static Diagnostic notAnOwner(Program program, Shape shape) {
    Owner.Slice slice = shape.slice();

    List<Type> map = slice.mapArguments();
    if (slice.named() instanceof Type.Declared named
        && program.recordNamed(named.name()) != null
        && program.action(named.name()).isAction()) {
      return SliceMessages.wrapperAsOwner(slice.site(), named.name());
    } else if (slice.via() == null
        && !map.isEmpty()
        && map.get(1) instanceof Type.Declared row
        && program.isOwner(row.name())) {
      return SliceMessages.rowsWithoutWrapper(
          slice.site(), Spelling.SHORT.of(map.get(0)), row.name());
    }
    String named = Spelling.SHORT.of(shape.owner());
    TypeName owner = onlyOwnerOf(program, shape.state(), program.ownersAround(slice.site().type()));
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
