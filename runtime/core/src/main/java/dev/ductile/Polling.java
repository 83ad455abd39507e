package dev.ductile;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.ductile.internal.Daemons;
import dev.ductile.internal.Log;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Repeats an {@link AsyncAction}, each time a fixed delay after the last outcome. */
@SuppressWarnings("FutureReturnValueIgnored") // Every outcome leads to the next round.
final class Polling<T extends @Nullable Object> implements Subscription {
  /** Runs a task after a delay. */
  interface Clock {
    Future<?> schedule(Runnable task, long nanos);
  }

  private record Job<T extends @Nullable Object>(
      AsyncAction<T> action, Supplier<? extends CompletionStage<? extends T>> work) {}

  private static final ScheduledExecutorService TIMER = Daemons.scheduler("ductile-poll");

  private final Clock clock;
  private final long intervalNanos;

  // Guarded by this. Closing clears them, so that a closed poll does not hold on to its store.
  private @Nullable Job<T> job;
  private @Nullable AsyncCall<T> current;
  private @Nullable Future<?> timer;

  Polling(
      AsyncAction<T> action,
      Supplier<? extends CompletionStage<? extends T>> work,
      Clock clock,
      long intervalNanos) {
    this.clock = clock;
    this.job = new Job<T>(action, work);
    this.intervalNanos = intervalNanos;
  }

  /** The work itself runs on the JDK's default pool, so that one poll cannot hold up the others. */
  static Future<?> onDaemonThread(Runnable task, long nanos) {
    return TIMER.schedule(() -> CompletableFuture.runAsync(task), nanos, NANOSECONDS);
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
    Log.failure(
        AsyncCall.DISPATCH_FAILED,
        Failures.attempt(() -> call.start(open.work(), call::report), null));
    call.done().whenComplete((nothing, thrown) -> waitForNext());
  }

  private synchronized void waitForNext() {
    try {
      if (job != null) {
        timer = clock.schedule(this::poll, intervalNanos);
      }
    } catch (RuntimeException refused) {
      close();
      Log.failure("Polling has ended, because its scheduler refused the next call.", refused);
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
