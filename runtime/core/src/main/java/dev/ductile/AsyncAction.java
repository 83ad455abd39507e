package dev.ductile;

import static java.util.Objects.requireNonNull;

import dev.ductile.internal.Stages;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reports async work to a store as a pending action, then a success or a failure action. Like Redux
 * Toolkit's {@code createAsyncThunk}. Safe across threads.
 *
 * <pre>{@code
 * var search = AsyncAction.of(store, searchStarted(), SearchActions::found, SearchActions::failed);
 * search.startLatest(() -> api.search(text));
 * }</pre>
 *
 * @param <T> what the work yields
 */
@SuppressWarnings("exports")
public final class AsyncAction<T extends @Nullable Object> {
  private final Runnable pending;
  private final Consumer<T> success;
  private final Consumer<Throwable> failure;
  private final LatestCalls latest = new LatestCalls();

  private <A> AsyncAction(
      Dispatcher<A> dispatcher,
      @Nullable A pending,
      Function<? super T, ? extends A> success,
      Function<? super Throwable, ? extends A> failure) {
    requireNonNull(dispatcher, "dispatcher");
    requireNonNull(success, "success");
    requireNonNull(failure, "failure");
    this.pending = pending == null ? () -> {} : () -> dispatcher.dispatch(pending);
    this.success = value -> dispatcher.dispatch(success.apply(value));
    this.failure = cause -> dispatcher.dispatch(failure.apply(cause));
  }

  /**
   * Names the three actions.
   *
   * @param failure gets the real cause, not a {@link CompletionException} around it
   */
  public static <A, T extends @Nullable Object> AsyncAction<T> of(
      Dispatcher<A> dispatcher,
      A pending,
      Function<? super T, ? extends A> success,
      Function<? super Throwable, ? extends A> failure) {
    return new AsyncAction<T>(dispatcher, requireNonNull(pending, "pending"), success, failure);
  }

  /** Names the success and failure actions of work that is not announced, such as polling. */
  public static <A, T extends @Nullable Object> AsyncAction<T> of(
      Dispatcher<A> dispatcher,
      Function<? super T, ? extends A> success,
      Function<? super Throwable, ? extends A> failure) {
    return new AsyncAction<T>(dispatcher, null, success, failure);
  }

  /**
   * Dispatches the pending action, then starts the work on this thread. The outcome is dispatched
   * on the thread that completes it. A supplier that throws counts as failed work.
   *
   * <p>What dispatching the pending action throws is thrown from here. If the action was reduced
   * all the same, as when a listener threw, the work has started.
   */
  public Call start(Supplier<? extends CompletionStage<? extends T>> work) {
    requireNonNull(work, "work");
    AsyncCall<T> call = newCall();
    call.start(work, call::report);
    return call;
  }

  /**
   * Like {@link #start}, but first cancels the call that this method started before. An earlier
   * reply is never dispatched after a newer one.
   */
  public Call startLatest(Supplier<? extends CompletionStage<? extends T>> work) {
    requireNonNull(work, "work");
    AsyncCall<T> call = newCall();
    latest.replaceWith(call);
    call.start(work, latest::ask);
    return call;
  }

  /**
   * Starts the work now, and again {@code interval} after each outcome, until closed. Calls never
   * overlap, and a failure does not end the polling. Closing cancels the call under way. Later
   * calls start on a daemon thread.
   */
  public Subscription poll(
      Duration interval, Supplier<? extends CompletionStage<? extends T>> work) {
    return pollWith(interval, Polling::onDaemonThread, work);
  }

  /**
   * Like {@link #poll(Duration, Supplier)}, but later calls start on {@code scheduler}, which stays
   * the caller's. If it refuses one, that is logged and the polling ends.
   */
  public Subscription poll(
      Duration interval,
      ScheduledExecutorService scheduler,
      Supplier<? extends CompletionStage<? extends T>> work) {
    requireNonNull(scheduler, "scheduler");
    return pollWith(
        interval, (next, nanos) -> scheduler.schedule(next, nanos, TimeUnit.NANOSECONDS), work);
  }

  private Subscription pollWith(
      Duration interval,
      Polling.Clock clock,
      Supplier<? extends CompletionStage<? extends T>> work) {
    requireNonNull(work, "work");
    if (requireNonNull(interval, "interval").isNegative() || interval.isZero()) {
      throw new IllegalArgumentException("The interval must be positive, but is " + interval + ".");
    }
    Polling<T> polling = new Polling<>(this, work, clock, Stages.nanos(interval));
    polling.poll();
    return polling;
  }

  AsyncCall<T> newCall() {
    return new AsyncCall<>(pending, success, failure);
  }

  /** One run of the work. Only Ductile implements it. */
  public interface Call {
    /**
     * Drops the outcome, so that no success or failure action follows, and cancels the work's
     * future.
     *
     * @return false if it is too late, or the call was cancelled before
     */
    boolean cancel();

    /**
     * Returns a future that completes once the success or failure action has been dispatched. It
     * fails if that dispatch threw, or with a {@link CancellationException} if the call was
     * cancelled.
     */
    CompletableFuture<@Nullable Void> done();
  }
}
