package dev.ductile;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Repeats an {@link AsyncAction}, each time a fixed delay after the last outcome. */
@SuppressWarnings("FutureReturnValueIgnored") // Every outcome leads to the next round.
final class Polling<T extends @Nullable Object> implements Subscription {
  private record Job<T extends @Nullable Object>(
      AsyncAction<T> action, Supplier<? extends CompletionStage<? extends T>> work) {}

  private final long intervalNanos;

  // Guarded by this. Closing clears them, so that a closed poll does not hold on to its store.
  private @Nullable Job<T> job;
  private @Nullable AsyncCall<T> current;
  private @Nullable Future<?> timer;

  Polling(
      AsyncAction<T> action,
      Supplier<? extends CompletionStage<? extends T>> work,
      long intervalNanos) {
    this.job = new Job<T>(action, work);
    this.intervalNanos = intervalNanos;
  }

  void poll() {
    Job<T> open;
    AsyncCall<T> call;
    synchronized (this) {
      open = job;
      if (open == null) {
        return;
      }
      call = open.action().newCall();
      current = call;
    }
    Failures.logIfAny(
        AsyncCall.DISPATCH_FAILED,
        Failures.attempt(() -> call.start(open.work(), call::report), null));
    call.done().whenComplete((nothing, thrown) -> waitForNext());
  }

  private synchronized void waitForNext() {
    if (job != null) {
      // The JDK's timer and default pool run on daemon threads. Cancelling clears the timer's task.
      CompletableFuture<Boolean> due = new CompletableFuture<>();
      due.thenRunAsync(this::poll);
      timer = due.completeOnTimeout(true, intervalNanos, NANOSECONDS);
    }
  }

  @Override
  public void close() {
    AsyncCall<T> call;
    synchronized (this) {
      call = current;
      job = null;
      current = null;
      if (timer != null) {
        timer.cancel(false);
      }
    }
    if (call != null) {
      call.cancel();
    }
  }
}
