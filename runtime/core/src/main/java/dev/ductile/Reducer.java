package dev.ductile;

/** Computes the next state from a state and an action, without side effects. */
@FunctionalInterface
public interface Reducer<S, A> {
  /** Returns the next state, never null; {@code state} itself if nothing changed. */
  S reduce(S state, A action);
}
