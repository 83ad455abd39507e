package dev.ductile.effects;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where the work of one {@link Effects} runs. Its own threads are daemons, and end when idle. */
final class Threads {
  /** Room for work that waits on I/O, but no thread each for a hundred thousand tasks. */
  private static final int MAX_BLOCKING_THREADS = 256;

  private static final long IDLE_SCHEDULER_SECONDS = 10;

  private final ScheduledExecutorService scheduler;
  private final boolean ownsScheduler;
  private final BooleanSupplier isStoreLockHeld;
  private final Executor workers = new Workers(MAX_BLOCKING_THREADS, daemons("ductile-blocking"));

  /** For what must happen although the scheduler has been shut down. */
  private final Executor spare = new Workers(1, daemons("ductile-cleanup"));

  Threads(@Nullable ScheduledExecutorService callers, BooleanSupplier isStoreLockHeld) {
    this.scheduler = callers != null ? callers : newScheduler();
    this.ownsScheduler = callers == null;
    this.isStoreLockHeld = isStoreLockHeld;
  }

  /** One thread, so that a cancelled task is cleaned up before the one that replaces it starts. */
  private static ScheduledExecutorService newScheduler() {
    var scheduler = new ScheduledThreadPoolExecutor(1, daemons("ductile-effects"));
    scheduler.setRemoveOnCancelPolicy(true);
    scheduler.setKeepAliveTime(IDLE_SCHEDULER_SECONDS, SECONDS);
    scheduler.allowCoreThreadTimeOut(true);
    return scheduler;
  }

  private static ThreadFactory daemons(String name) {
    return work -> {
      Thread thread = new Thread(null, work, name, 0, false);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** Throws if the scheduler refuses. */
  Future<?> after(Duration delay, Runnable job) {
    return scheduler.schedule(job, NANOSECONDS.convert(delay), NANOSECONDS);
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
