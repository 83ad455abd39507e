package dev.ductile.processor.graph;

import dev.ductile.processor.model.Naming;
import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeName;
import org.jspecify.annotations.Nullable;

/**
 * What the wrapper that is generated for a slice holds.
 *
 * @param owner null if the slice leads to none
 * @param state the owner's
 * @param action null if that state is not the slice's, or if the owner has no action of its own
 */
public record Contents(
    Shape shape, @Nullable TypeName owner, State state, Type.@Nullable Declared action) {
  /**
   * Works from a program's outline, since the interface that holds the wrapper is not there yet.
   */
  public static Contents of(Program outline, Graph graph, Owner.Slice slice) {
    Shape shape = Shape.of(outline, slice);
    TypeName owner = shape.ownerIn(outline);
    if (owner == null) {
      return new Contents(shape, null, State.UNKNOWN, null);
    }
    State state;
    Type.Declared action;
    if (outline.groups().existsFor(owner)) {
      state = State.ofGroup(outline, owner);
      action = Type.Declared.self(Naming.actions(owner), state.parameters());
    } else {
      Node sketch = graph.sketchOf(owner);
      state = sketch.state();
      action = sketch.routes().isEmpty() ? null : sketch.actionType();
    }
    Binding binding = Binding.of(shape, state);
    return new Contents(
        shape, owner, state, binding == null || action == null ? null : binding.applyTo(action));
  }
}
