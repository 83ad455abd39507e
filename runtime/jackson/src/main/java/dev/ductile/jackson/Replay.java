package dev.ductile.jackson;

import java.util.OptionalLong;

/** The result of {@link ActionLog#replay}. */
public final class Replay<S> {
  private final S state;
  private final long actions;
  private final OptionalLong cutLine;

  Replay(S state, long actions, OptionalLong cutLine) {
    this.state = state;
    this.actions = actions;
    this.cutLine = cutLine;
  }

  /** Returns the state after the last whole action. */
  public S state() {
    return state;
  }

  /** Returns the number of actions that were reduced. */
  public long actions() {
    return actions;
  }

  /** Returns the number of the last line, if a crash cut it short and it was left out. */
  public OptionalLong cutLine() {
    return cutLine;
  }

  @Override
  public String toString() {
    return "Replayed "
        + actions
        + " actions"
        + (cutLine.isPresent()
            ? "; line " + cutLine.getAsLong() + " was cut short and left out."
            : ".");
  }
}
