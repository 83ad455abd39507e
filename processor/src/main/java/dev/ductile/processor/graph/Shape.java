package dev.ductile.processor.graph;

import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import java.util.List;

/**
 * How a slice's component holds the state that its owner reduces.
 *
 * @param isKeyed whether an action reaches one row of a map
 * @param state the component's type, or that of its rows
 */
public record Shape(Owner.Slice slice, boolean isKeyed, Type state) {
  public static Shape of(Program program, Owner.Slice slice) {
    boolean isKeyed =
        slice.via() != null && program.wrapperNamed(slice.via()).components().size() == 2;
    List<Type> map = slice.mapArguments();
    return new Shape(slice, isKeyed, isKeyed && !map.isEmpty() ? map.get(1) : slice.type());
  }

  /** Returns the class that should have the handlers. */
  public Type owner() {
    return slice.named() == null ? state : slice.named();
  }
}
