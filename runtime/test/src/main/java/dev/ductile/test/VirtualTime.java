package dev.ductile.test;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A scheduler whose clock moves only when the test says so. It has no thread: any thread may
 * schedule, and tasks run on the one that calls {@link #advance}.
 *
 * <pre>{@code
 * var time = new VirtualTime();
 * time.schedule(save, 5, SECONDS);
 * time.advance(Duration.ofSeconds(5));
 * }</pre>
 *
 * <p>Tasks take no time, so a fixed rate and a fixed delay are the same. The methods that would
 * wait for other threads do the work themselves: {@code invokeAll} and {@code invokeAny} run their
 * tasks at once, and {@link #awaitTermination} advances the clock.
 */
@SuppressWarnings("exports") // JSpecify is not required transitively.
public final class VirtualTime implements ScheduledExecutorService {
  /** Enough to see a pattern in, when a million tasks fail alike. */
  private static final int MAX_SUPPRESSED = 100;

  private final Timeline timeline = new Timeline();
  private final ReentrantLock advancing = new ReentrantLock();

  /** Creates a scheduler with no tasks. */
  public VirtualTime() {}

  /**
   * Runs what falls due within {@code duration}, and what that schedules, in time order on this
   * thread. {@link Duration#ZERO} runs what is due now.
   *
   * <p>A task that throws fails its future, and the others still run. Then its exception is thrown
   * from here, with later ones suppressed in it. A checked one comes in an {@link AssertionError}.
   *
   * @throws IllegalStateException if called from a task, or if tasks schedule each other for one
   *     instant without end, in which case those that are due are cancelled
   */
  public void advance(Duration duration) {
    if (requireNonNull(duration, "duration").isNegative()) {
      throw new IllegalArgumentException(
          "Time cannot go back, but the duration is " + duration + ".");
    } else if (advancing.isHeldByCurrentThread()) {
      throw new IllegalStateException(
          "A task may not advance the time. Schedule the rest instead.");
    }
    List<Throwable> failures = new ArrayList<>();
    advancing.lock();
    try {
      runUntil(timeline.now().plusNanos(NANOSECONDS.convert(duration)), failures);
    } catch (IllegalStateException loop) {
      failures.add(0, loop);
    } finally {
      advancing.unlock();
    }
    if (!failures.isEmpty()) {
      throwFirst(failures);
    }
  }

  private void runUntil(Duration end, List<Throwable> failures) {
    for (VirtualTask<?> task = timeline.next(end); task != null; task = timeline.next(end)) {
      Throwable failure = task.fire();
      if (failure != null && failures.size() <= MAX_SUPPRESSED && !failures.contains(failure)) {
        failures.add(failure);
      }
    }
  }

  private static void throwFirst(List<Throwable> failures) {
    Throwable first = failures.get(0);
    failures.subList(1, failures.size()).forEach(first::addSuppressed);
    if (first instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    throw first instanceof Error error ? error : new AssertionError("A task threw " + first, first);
  }

  /** Returns how many tasks are scheduled and not cancelled. */
  public int pending() {
    return timeline.size();
  }

  @Override
  public <V extends @Nullable Object> ScheduledFuture<V> schedule(
      Callable<V> task, long delay, TimeUnit unit) {
    return add(requireNonNull(task, "task"), delay, unit, VirtualTask.ONCE);
  }

  @Override
  public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
    return schedule(Executors.callable(requireNonNull(task, "task")), delay, unit);
  }

  @Override
  public ScheduledFuture<?> scheduleAtFixedRate(
      Runnable task, long initialDelay, long period, TimeUnit unit) {
    if (period <= 0) {
      throw new IllegalArgumentException("The period must be positive, but is " + period + ".");
    }
    long periodNanos = requireNonNull(unit, "unit").toNanos(period);
    return add(Executors.callable(requireNonNull(task, "task")), initialDelay, unit, periodNanos);
  }

  @Override
  public ScheduledFuture<?> scheduleWithFixedDelay(
      Runnable task, long initialDelay, long delay, TimeUnit unit) {
    return scheduleAtFixedRate(task, initialDelay, delay, unit);
  }

  private <V extends @Nullable Object> ScheduledFuture<V> add(
      Callable<V> work, long delay, TimeUnit unit, long periodNanos) {
    VirtualTask<V> task = new VirtualTask<>(timeline, work, periodNanos);
    timeline.add(task, requireNonNull(unit, "unit").toNanos(delay));
    return task;
  }

  @Override
  public void execute(Runnable task) {
    var unused = submit(task);
  }

  @Override
  public Future<?> submit(Runnable task) {
    return schedule(task, 0, NANOSECONDS);
  }

  @Override
  public <T extends @Nullable Object> Future<T> submit(Runnable task, T result) {
    return submit(Executors.callable(requireNonNull(task, "task"), result));
  }

  @Override
  public <T extends @Nullable Object> Future<T> submit(Callable<T> task) {
    return schedule(task, 0, NANOSECONDS);
  }

  @Override
  public <T extends @Nullable Object> List<Future<T>> invokeAll(
      Collection<? extends Callable<T>> tasks) {
    List<FutureTask<T>> futures = accept(tasks);
    futures.forEach(FutureTask::run);
    return new ArrayList<>(futures);
  }

  @Override
  public <T extends @Nullable Object> List<Future<T>> invokeAll(
      Collection<? extends Callable<T>> tasks, long timeout, TimeUnit unit) {
    requireNonNull(unit, "unit");
    return invokeAll(tasks);
  }

  @Override
  public <T extends @Nullable Object> T invokeAny(Collection<? extends Callable<T>> tasks)
      throws InterruptedException, ExecutionException {
    ExecutionException last = null;
    for (FutureTask<T> future : accept(tasks)) {
      future.run();
      try {
        return future.get();
      } catch (ExecutionException failed) {
        last = failed;
      }
    }
    if (last == null) {
      throw new IllegalArgumentException("invokeAny needs at least one task.");
    }
    throw last;
  }

  @Override
  public <T extends @Nullable Object> T invokeAny(
      Collection<? extends Callable<T>> tasks, long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException {
    requireNonNull(unit, "unit");
    return invokeAny(tasks);
  }

  private <T extends @Nullable Object> List<FutureTask<T>> accept(
      Collection<? extends Callable<T>> tasks) {
    timeline.refuseIfShutDown();
    List<FutureTask<T>> futures = new ArrayList<>();
    for (Callable<T> task : requireNonNull(tasks, "tasks")) {
      futures.add(new FutureTask<>(requireNonNull(task, "task")));
    }
    return futures;
  }

  /** Refuses new tasks, and cancels the periodic ones. The others still run when they fall due. */
  @Override
  public void shutdown() {
    timeline.shutDown();
  }

  @Override
  public List<Runnable> shutdownNow() {
    return timeline.shutDownNow();
  }

  @Override
  public boolean isShutdown() {
    return timeline.isShutDown();
  }

  @Override
  public boolean isTerminated() {
    return timeline.isTerminated();
  }

  /** Advances the clock by the timeout, unless it has terminated already. */
  @Override
  public boolean awaitTermination(long timeout, TimeUnit unit) {
    long nanos = requireNonNull(unit, "unit").toNanos(timeout);
    if (nanos > 0 && !isTerminated()) {
      advance(Duration.ofNanos(nanos));
    }
    return isTerminated();
  }
}
