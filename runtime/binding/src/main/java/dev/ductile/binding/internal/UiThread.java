package dev.ductile.binding.internal;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/**
 * A toolkit's thread, and the views that are open on it. Only {@link #schedule} may be called from
 * another thread.
 */
public final class UiThread {
  /** Listeners that dispatch in answer to each other get the thread only for so long at a time. */
  private static final int MOST_ROUNDS = 100;

  private final String name;
  private final BooleanSupplier isCurrent;
  private final Executor queue;
  private final String eventLoop;
  private final AtomicBoolean isScheduled = new AtomicBoolean();

  /** Weak, so that a view which nobody closed goes with its store. */
  private final List<WeakReference<View<?, ?>>> open = new ArrayList<>();

  private int updateFrames;

  /** Counts what happens on this thread that makes an update under way out of date. */
  private int interruptions;

  /**
   * Describes a toolkit.
   *
   * @param eventLoop how the names start of the classes that deliver each event and task
   */
  public UiThread(String name, BooleanSupplier isCurrent, Executor queue, String eventLoop) {
    this.name = name;
    this.isCurrent = isCurrent;
    this.queue = queue;
    this.eventLoop = eventLoop;
  }

  void require() {
    if (!isCurrent.getAsBoolean()) {
      throw new IllegalStateException(
          "Bindings belong to "
              + name
              + ", but this is "
              + Thread.currentThread().getName()
              + ". From other threads, dispatch to the store itself.");
    }
  }

  void add(View<?, ?> view) {
    open.add(new WeakReference<>(view));
  }

  void remove(View<?, ?> view) {
    open.removeIf(each -> each.refersTo(view));
  }

  /** Has the toolkit's queue update every view. */
  void schedule() {
    if (isCurrent.getAsBoolean()) {
      interruptions++;
    }
    enqueue();
  }

  /** Like {@link #schedule}, but an update under way goes on. */
  void enqueue() {
    if (isScheduled.compareAndSet(false, true)) {
      queue.execute(
          () -> {
            isScheduled.set(false);
            updateAll();
          });
    }
  }

  int interruptions() {
    return interruptions;
  }

  /** Updates every view now or, if an update is the caller, as soon as that goes on. */
  void updateAll() {
    interruptions++;
    if (isUpdating()) {
      enqueue();
      return;
    }
    for (int round = 1; round <= MOST_ROUNDS; round++) {
      flushAll();
      int before = interruptions;
      for (View<?, ?> view : views()) {
        view.update(round < MOST_ROUNDS);
      }
      if (interruptions == before) {
        return;
      }
    }
    enqueue();
  }

  /** Dispatches what the user has changed, and no binding has reported yet. */
  void flushAll() {
    views().forEach(View::flush);
  }

  private List<View<?, ?>> views() {
    List<View<?, ?>> views = new ArrayList<>();
    for (Iterator<WeakReference<View<?, ?>>> each = open.iterator(); each.hasNext(); ) {
      View<?, ?> view = each.next().get();
      if (view == null) {
        each.remove();
      } else {
        views.add(view);
      }
    }
    return views;
  }

  /** Runs work in which a control's changes are not the user's. */
  void asUpdate(Runnable work) {
    updateFrames++;
    try {
      UpdateFrame.run(work);
    } finally {
      updateFrames--;
    }
  }

  /**
   * Whether an update is the caller. It is not when a listener has opened a modal dialog, whose
   * loop has delivered this event. Neither toolkit tells how deep its loops are, so the stack must.
   */
  boolean isUpdating() {
    String marker = UpdateFrame.class.getName();
    return updateFrames > 0
        && StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .map(StackWalker.StackFrame::getClassName)
                        .filter(each -> each.equals(marker) || each.startsWith(eventLoop))
                        .findFirst()
                        .map(marker::equals)
                        .orElse(true));
  }

  /** Runs a program's code, and hands what it throws to the thread's handler. */
  public static void guarded(Runnable work) {
    try {
      work.run();
    } catch (Throwable thrown) {
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, thrown);
    }
  }
}
