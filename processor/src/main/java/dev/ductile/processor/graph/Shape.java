package dev.ductile.processor.graph;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a slice's component holds the state that its owner reduces.
 *
 * @param isKeyed whether an action reaches one row of a map
 * @param isUndoable whether the component, or a row, is a history of the state
 */
public record Shape(Owner.Slice slice, boolean isKeyed, boolean isUndoable, Type state) {
  private static final String HISTORY = "dev.ductile.undo.History";

  public static Shape of(Program program, Owner.Slice slice) {
    boolean isKeyed = isKeyed(program, slice);
    List<Type> map = slice.mapArguments();
    Type held = isKeyed && !map.isEmpty() ? map.get(1) : slice.type();
    if (held instanceof Type.Declared history
        && history.name().qualified().equals(HISTORY)
        && history.arguments().size() == 1
        && !(history.arguments().get(0) instanceof Type.Wildcard)) {
      State named = namedState(program, slice);
      if (named == null || !(named.isOfTheClassOf(held) || named.canBe(held))) {
        return new Shape(slice, isKeyed, true, history.arguments().get(0));
      }
    }
    return new Shape(slice, isKeyed, false, held);
  }

  private static boolean isKeyed(Program program, Owner.Slice slice) {
    if (slice.isGenerated() && program.isOutline()) {
      State named = slice.mapArguments().isEmpty() ? null : namedState(program, slice);
      return !slice.mapArguments().isEmpty() && (named == null || !named.canBe(slice.type()));
    }
    ActionRecord wrapper =
        slice.via() instanceof Type.Declared via ? program.recordNamed(via.name()) : null;
    return wrapper != null && wrapper.arity() == 2;
  }

  private static @Nullable State namedState(Program program, Owner.Slice slice) {
    if (!(slice.named() instanceof Type.Declared named) || !program.isOwner(named.name())) {
      return null;
    }
    return program.groups().existsFor(named.name())
        ? State.ofGroup(program, named.name())
        : State.of(requireNonNull(program.ownerNamed(named.name())));
  }

  /** Returns the class that should have the handlers. */
  public Type owner() {
    return slice.named() == null ? state : slice.named();
  }

  /** Returns that class, if it does have handlers. */
  public @Nullable TypeName ownerIn(Program program) {
    return owner() instanceof Type.Declared declared && program.isOwner(declared.name())
        ? declared.name()
        : null;
  }
}
