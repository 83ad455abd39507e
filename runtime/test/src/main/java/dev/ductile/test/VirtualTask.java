package dev.ductile.test;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.Delayed;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A task of a {@link VirtualTime}, and its future. */
final class VirtualTask<V extends @Nullable Object> extends FutureTask<V>
    implements ScheduledFuture<V> {
  static final long ONCE = 0;

  private final Timeline timeline;
  private final long periodNanos;
  private @Nullable Throwable failure;

  /** Set by the timeline. */
  volatile Timeline.@Nullable Slot slot;

  VirtualTask(Timeline timeline, Callable<V> work, long periodNanos) {
    super(work);
    this.timeline = timeline;
    this.periodNanos = periodNanos;
  }

  boolean isPeriodic() {
    return periodNanos != ONCE;
  }

  /** Runs the task because it is due. Returns what it threw. */
  @Nullable Throwable fire() {
    boolean interruptedBefore = Thread.currentThread().isInterrupted();
    if (!isPeriodic()) {
      run();
    } else if (runAndReset()) {
      timeline.repeat(this, periodNanos);
    }
    if (isCancelled() && !interruptedBefore) {
      // The interrupt of cancel(true) is for the task, not for the test whose thread it borrowed.
      Thread.interrupted();
    }
    return failure;
  }

  @Override
  protected void setException(Throwable thrown) {
    // A task that cancelling has interrupted did not fail.
    if (!(isCancelled() && thrown instanceof InterruptedException)) {
      failure = thrown;
    }
    super.setException(thrown);
  }

  @Override
  protected void done() {
    if (isCancelled()) {
      timeline.remove(this);
    }
  }

  @Override
  public long getDelay(TimeUnit unit) {
    Timeline.Slot place = slot;
    return unit.convert(place == null ? Duration.ZERO : place.due().minus(timeline.now()));
  }

  @Override
  public int compareTo(Delayed other) {
    return Long.compare(getDelay(NANOSECONDS), other.getDelay(NANOSECONDS));
  }
}
