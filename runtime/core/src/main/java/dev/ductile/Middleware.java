package dev.ductile;

/** Stands between {@code dispatch} and the reducer, and sees one action at a time. */
@FunctionalInterface
public interface Middleware<S, A> {
  /**
   * Handles an action under the store's lock, so it should not wait for other threads.
   *
   * @param store dispatching to it starts at the first middleware again
   * @param next the rest of the chain; it may be called now, never, or later from any thread
   */
  void handle(Store<S, A> store, A action, Dispatcher<A> next);
}
