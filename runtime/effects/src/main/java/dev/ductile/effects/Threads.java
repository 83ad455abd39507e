package dev.ductile.effects;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.ductile.internal.Daemons;
import dev.ductile.internal.Stages;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where the work of one {@link Effects} runs. Its own threads are daemons, and end when idle. */
final class Threads {
  /** Room for work that waits on I/O, but no thread each for a hundred thousand tasks. */
  private static final int MAX_BLOCKING_THREADS = 256;

  private final ScheduledExecutorService scheduler;
  private final boolean ownsScheduler;
  private final BooleanSupplier isStoreLockHeld;
  private final Executor workers =
      new Workers(MAX_BLOCKING_THREADS, Daemons.named("ductile-blocking"));

  /** For what must happen although the scheduler has been shut down. */
  private final Executor spare = new Workers(1, Daemons.named("ductile-cleanup"));

  Threads(@Nullable ScheduledExecutorService callers, BooleanSupplier isStoreLockHeld) {
    // One thread, so that a cancelled task is cleaned up before the one that replaces it starts.
    this.scheduler = callers != null ? callers : Daemons.scheduler("ductile-effects");
    this.ownsScheduler = callers == null;
    this.isStoreLockHeld = isStoreLockHeld;
  }

  /** Throws if the scheduler refuses. */
  Future<?> after(Duration delay, Runnable job) {
    return scheduler.schedule(job, Stages.nanos(delay), NANOSECONDS);
  }

  /** Runs {@code job} without fail, and not within this call. */
  void soon(Runnable job) {
    try {
      var unused = after(Duration.ZERO, job);
    } catch (RuntimeException refused) {
      spare.execute(job);
    }
  }

  /** Runs {@code job} here and now, unless this thread holds the store's lock. */
  void outsideStoreLock(Runnable job) {
    if (isStoreLockHeld.getAsBoolean()) {
      soon(job);
    } else {
      job.run();
    }
  }

  /** Tells the outcome on the worker, once cancelling can no longer interrupt that thread. */
  <T extends @Nullable Object> Future<?> blocking(
      Callable<T> work, Consumer<T> succeeded, Consumer<Throwable> failed) {
    FutureTask<T> job =
        new FutureTask<T>(work) {
          @Override
          protected void set(T result) {
            super.set(result);
            succeeded.accept(result);
          }

          @Override
          protected void setException(Throwable thrown) {
            super.setException(thrown);
            failed.accept(thrown);
          }
        };
    workers.execute(job);
    return job;
  }

  void close() {
    if (ownsScheduler) {
      scheduler.shutdown();
    }
  }
}
