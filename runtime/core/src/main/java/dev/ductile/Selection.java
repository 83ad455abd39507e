package dev.ductile;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A view's connection. It holds one waiting value, and has at most one task on the executor. */
final class Selection<S, V extends @Nullable Object> {
  private record Box<V extends @Nullable Object>(V value) {}

  private final StateSource<S> source;
  private final Function<? super S, ? extends V> selector;
  private final Executor executor;
  private final Consumer<? super V> listener;
  private volatile boolean closed;
  private volatile long refreshingThread;

  // Guarded by this.
  private @Nullable Box<V> latest;
  private @Nullable Box<V> delivered;
  private boolean scheduled;

  Selection(
      StateSource<S> source,
      Function<? super S, ? extends V> selector,
      Executor executor,
      Consumer<? super V> listener) {
    this.source = source;
    this.selector = selector;
    this.executor = executor;
    this.listener = listener;
  }

  Subscription open() {
    Subscription changes = source.subscribe(state -> refresh());
    Subscription connection =
        () -> {
          closed = true;
          changes.close();
        };
    try {
      refresh();
    } catch (Throwable thrown) {
      // The caller never gets the subscription, so it could not close it.
      connection.close();
      throw thrown;
    }
    return connection;
  }

  private void refresh() {
    Box<V> first;
    synchronized (this) {
      // Not the notification's state: that may be older than the one that open() selected from.
      V value = selector.apply(source.getState());
      latest = new Box<>(value);
      refreshingThread = Thread.currentThread().getId();
      if (scheduled || latest.equals(delivered)) {
        return;
      }
      scheduled = true;
      first = delivered == null ? latest : null;
    }
    new Delivery(first).submit();
  }

  /** Returns whether there is a value to deliver. If not, the next change schedules a task. */
  private synchronized boolean staysScheduled() {
    scheduled = !closed && !Objects.equals(latest, delivered);
    return scheduled;
  }

  private final class Delivery implements Runnable {
    private final Thread submitter = Thread.currentThread();
    private @Nullable Box<V> first;
    private boolean submitting;
    private volatile boolean started;

    Delivery(@Nullable Box<V> first) {
      this.first = first;
    }

    void submit() {
      submitting = true;
      try {
        executor.execute(this);
      } catch (Throwable thrown) {
        if (!started) {
          synchronized (Selection.this) {
            scheduled = false;
          }
        }
        throw thrown;
      } finally {
        submitting = false;
      }
    }

    /**
     * Delivers one value, so that a busy store cannot hog the executor. A direct executor would
     * turn the next task into recursion, so there it loops.
     */
    @Override
    public void run() {
      started = true;
      boolean direct = Thread.currentThread() == submitter && submitting;
      Throwable failure = null;
      int feedbackRounds = 0;
      while (true) {
        failure = deliver(failure);
        if (!staysScheduled()) {
          break;
        }
        if (!direct) {
          new Delivery(null).submit();
          break;
        }
        feedbackRounds = refreshingThread == submitter.getId() ? feedbackRounds + 1 : 0;
        if (feedbackRounds > Notifier.MAX_FEEDBACK_ROUNDS) {
          synchronized (Selection.this) {
            scheduled = false;
          }
          throw Notifier.endlessLoop();
        }
      }
      Failures.throwIfAny(failure);
    }

    private @Nullable Throwable deliver(@Nullable Throwable failure) {
      Box<V> next;
      synchronized (Selection.this) {
        next = first != null ? first : latest;
        first = null;
        if (closed || next == null || next.equals(delivered)) {
          return failure;
        }
        delivered = next;
      }
      try {
        listener.accept(next.value());
        return failure;
      } catch (Throwable thrown) {
        return Failures.combine(failure, thrown);
      }
    }
  }
}
