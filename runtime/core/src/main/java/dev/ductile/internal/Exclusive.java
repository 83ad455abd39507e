package dev.ductile.internal;

import dev.ductile.Dispatcher;
import java.util.function.Consumer;

/**
 * A store's lock, for code that must decide and dispatch in one step.
 *
 * @param <A> the store's actions
 */
public interface Exclusive<A> {
  /**
   * Runs {@code work} under the lock, and then notifies as one dispatch does.
   *
   * @param work gets the way to the first middleware, which it may not keep
   */
  void exclusively(Consumer<Dispatcher<A>> work);

  /** Returns whether this thread is inside middleware, a reducer or an observer of the store. */
  boolean isHeldByCurrentThread();
}
