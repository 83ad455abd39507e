package dev.ductile.processor.graph;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A slice, and as much of the way to its owner as there is.
 *
 * @param cycle the slices that lead from this one back to its root, if that can never end
 * @param target null if there is no owner, or a cycle. Behind a recursive slice, it is only a
 *     sketch
 * @param binding null without a target, or if the target's state is another
 * @param wrapping null without a binding, or without a wrapper of a usable form
 */
public record Edge(
    Shape shape,
    List<Owner.Slice> cycle,
    @Nullable Node target,
    @Nullable Binding binding,
    @Nullable Wrapping wrapping) {

  public Owner.Slice slice() {
    return shape.slice();
  }

  /** Whether actions can get through. */
  public boolean isLinked() {
    return wrapping == null
        ? binding != null && slice().via() == null
        : wrapping.holdsTheAction() && wrapping.holdsTheKey();
  }

  /** Returns the action type of a bound edge's owner, in the root's terms. */
  public Type.Declared actionType() {
    return requireNonNull(binding).applyTo(requireNonNull(target).actionType());
  }
}
