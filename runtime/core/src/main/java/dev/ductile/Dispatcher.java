package dev.ductile;

/** Accepts actions. */
@FunctionalInterface
public interface Dispatcher<A> {
  /** Sends an action on its way to the reducer. */
  void dispatch(A action);
}
