package dev.ductile.test;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/** The clock of a {@link VirtualTime}, and its tasks in the order in which they fall due. */
final class Timeline {
  /** A million tasks at one instant may each lead to a few more. A loop gets here in a second. */
  private static final int MAX_FOLLOW_UPS = 4_000_000;

  /** A task's place in line. Tasks that fall due together run in the order scheduled. */
  record Slot(Duration due, long order, VirtualTask<?> task) implements Comparable<Slot> {
    @Override
    public int compareTo(Slot other) {
      int byTime = due.compareTo(other.due);
      return byTime != 0 ? byTime : Long.compare(order, other.order);
    }
  }

  private final NavigableSet<Slot> slots = new TreeSet<>();
  private Duration now = Duration.ZERO;
  private long scheduled;
  private boolean shutDown;

  /** The thread that is running a task. */
  private @Nullable Thread runner;

  /** How many tasks were scheduled for this instant by the tasks of this instant. */
  private int followUps;

  synchronized Duration now() {
    return now;
  }

  synchronized int size() {
    return slots.size();
  }

  synchronized void add(VirtualTask<?> task, long delayNanos) {
    refuseIfShutDown();
    if (delayNanos <= 0 && runner == Thread.currentThread()) {
      followUps++;
    }
    task.slot = new Slot(now.plusNanos(Math.max(0, delayNanos)), scheduled++, task);
    slots.add(task.slot);
  }

  synchronized void repeat(VirtualTask<?> task, long periodNanos) {
    if (shutDown) {
      task.cancel(false);
    } else if (!task.isDone()) {
      add(task, periodNanos);
    }
  }

  synchronized void remove(VirtualTask<?> task) {
    if (task.slot != null) {
      slots.remove(task.slot);
    }
  }

  /**
   * Moves the clock to the next task, and returns it for this thread to run. With none due by
   * {@code end}, moves the clock there and returns null.
   */
  synchronized @Nullable VirtualTask<?> next(Duration end) {
    runner = null;
    if (followUps > MAX_FOLLOW_UPS) {
      throw stopLoop();
    }
    if (slots.isEmpty() || slots.first().due().compareTo(end) > 0) {
      now = end;
      followUps = 0;
      return null;
    }
    Slot first = slots.first();
    slots.remove(first);
    if (!first.due().equals(now)) {
      now = first.due();
      followUps = 0;
    }
    runner = Thread.currentThread();
    return first.task();
  }

  private IllegalStateException stopLoop() {
    while (!slots.isEmpty() && slots.first().due().equals(now)) {
      Slot first = slots.first();
      slots.remove(first);
      first.task().cancel(false);
    }
    followUps = 0;
    return new IllegalStateException(
        "Time cannot advance past "
            + now
            + ": tasks are rescheduling in an endless loop, and have scheduled more than "
            + MAX_FOLLOW_UPS
            + " others for that same instant. Give the loop a delay, or a condition that ends it.");
  }

  synchronized void refuseIfShutDown() {
    if (shutDown) {
      throw new RejectedExecutionException("This VirtualTime has been shut down.");
    }
  }

  /** Like the JDK's scheduler, keeps the delayed tasks but not the periodic ones. */
  synchronized void shutDown() {
    shutDown = true;
    for (Slot slot : List.copyOf(slots)) {
      if (slot.task().isPeriodic()) {
        slot.task().cancel(false);
      }
    }
  }

  synchronized List<Runnable> shutDownNow() {
    shutDown = true;
    List<Runnable> dropped = new ArrayList<>();
    slots.forEach(slot -> dropped.add(slot.task()));
    slots.clear();
    return dropped;
  }

  synchronized boolean isShutDown() {
    return shutDown;
  }

  synchronized boolean isTerminated() {
    return shutDown && slots.isEmpty() && runner == null;
  }
}
