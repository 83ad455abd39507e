package dev.ductile.compatibility.program;

import dev.ductile.Action;
import dev.ductile.InitialState;
import dev.ductile.Reduces;
import java.util.List;

/** A generic state with generic actions. */
public record Items<T>(List<T> all) {
  @Action
  public sealed interface Change<T> {
    record Replace<T>(T item) implements Change<T> {}
  }

  @InitialState
  static <T> Items<T> none() {
    return new Items<>(List.of());
  }

  @Reduces
  Items<T> on(Change.Replace<T> action) {
    return new Items<>(List.of(action.item()));
  }
}
