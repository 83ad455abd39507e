package dev.ductile.effects;

import dev.ductile.Dispatcher;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * One run of an effect. Safe across threads. Only Ductile implements it.
 *
 * <p>The futures that it hands out do not outlive it: those that are still open when it ends or is
 * cancelled are cancelled, and so are those asked for later. So return a stage that covers all of
 * the work. What depends on them runs outside the store's lock.
 *
 * @param <S> the store's state
 * @param <A> the store's actions
 */
@SuppressWarnings("exports")
public interface Task<S, A> extends Dispatcher<A> {
  /**
   * Dispatches to the store. Once the action that cancels this task has been reduced, it does
   * nothing, from any thread. Only an action that middleware held back escapes that.
   */
  @Override
  void dispatch(A action);

  /** Returns the store's current state. */
  S getState();

  /** Returns a future that completes on the scheduler after {@code duration}, if any is left. */
  CompletableFuture<@Nullable Void> delay(Duration duration);

  /** Returns a future of the first action of this type that is reduced after this call. */
  <T extends A> CompletableFuture<T> next(Class<T> type);

  /**
   * Runs {@code work} on a daemon thread, which is interrupted if the task or the returned future
   * is cancelled. At most 256 such calls of one {@link Effects} run at once, and the others wait.
   */
  <T extends @Nullable Object> CompletableFuture<T> blocking(Callable<T> work);

  /**
   * Runs {@code cleanup} once if this task is cancelled, or has been. It does not run for a task
   * that ends by itself. What it throws is logged.
   */
  void onCancel(Runnable cleanup);

  /** Returns whether this task was cancelled before it ended. */
  boolean isCancelled();
}
