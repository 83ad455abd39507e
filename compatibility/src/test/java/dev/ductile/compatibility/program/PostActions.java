package dev.ductile.compatibility.program;

import dev.ductile.Action;
import dev.ductile.Reduces;

/** A home whose name is the one that its creators would get. */
public final class PostActions {
  private PostActions() {}

  /** Not sealed, so it is the action type only as the one common interface. */
  public interface Marker {}

  @Action
  public record Publish(String title) implements Marker {}

  @Reduces
  static String on(String state, Publish action) {
    return action.title();
  }
}
