package dev.ductile;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A view's connection. It holds one waiting value, and has at most one task on the executor. A
 * round submits that task, so a direct executor loops here instead of recursing.
 */
final class Selection<S, V extends @Nullable Object> extends Rounds {
  private record Box<V extends @Nullable Object>(V value) {}

  private final StateSource<S> source;
  private final Notifier<?> notifier;
  private final Function<? super S, ? extends V> selector;
  private final Executor executor;
  private final Consumer<? super V> listener;
  private volatile boolean closed;

  // Guarded by this.
  private @Nullable Box<V> first;
  private @Nullable Box<V> waiting;
  private @Nullable V shown;
  private @Nullable Throwable selectorFailure;
  private boolean failureIsDue;
  private boolean scheduled;

  Selection(
      StateSource<S> source,
      Notifier<?> notifier,
      Function<? super S, ? extends V> selector,
      Executor executor,
      Consumer<? super V> listener) {
    this.source = source;
    this.notifier = notifier;
    this.selector = selector;
    this.executor = executor;
    this.listener = listener;
  }

  Subscription open() {
    Subscription changes = null;
    try {
      synchronized (this) {
        changes = source.subscribe(state -> refresh());
        first = new Box<>(selector.apply(source.getState()));
        shown = first.value();
      }
      ask();
    } catch (Throwable thrown) {
      // The caller never gets the subscription, so it could not close it.
      close(changes);
      throw thrown;
    }
    Subscription opened = changes;
    return () -> close(opened);
  }

  private void close(@Nullable Subscription changes) {
    closed = true;
    if (changes != null) {
      changes.close();
    }
  }

  private void refresh() {
    synchronized (this) {
      try {
        // Not the notification's state: that may be older than the one that open() selected from.
        V value = selector.apply(source.getState());
        waiting = Objects.equals(value, shown) ? null : new Box<>(value);
        selectorFailure = null;
        failureIsDue = false;
      } catch (Throwable thrown) {
        if (selectorFailure == null) {
          selectorFailure = thrown;
          // Last in line, since another listener or view may close this one for the same change.
          notifier.afterListeners(this::reportFailure);
        }
      }
      if (waiting == null && first == null) {
        return;
      }
    }
    ask();
  }

  private void reportFailure() {
    synchronized (this) {
      failureIsDue = selectorFailure != null;
    }
    ask();
  }

  @Override
  @Nullable Throwable round(@Nullable Throwable failure) {
    Delivery delivery;
    synchronized (this) {
      if (closed || scheduled || (first == null && waiting == null && !failureIsDue)) {
        return failure;
      }
      scheduled = true;
      delivery = new Delivery(failureIsDue ? selectorFailure : null);
    }
    try {
      executor.execute(delivery);
      return failure;
    } catch (Throwable thrown) {
      if (!delivery.started) {
        synchronized (this) {
          scheduled = false;
        }
      }
      // A view's executor is often shut down right after the view is closed.
      return closed && !delivery.started ? failure : Failures.combine(failure, thrown);
    }
  }

  /** Delivers one value or failure, so that a busy store cannot hog the executor. */
  private final class Delivery implements Runnable {
    // A task that was submitted before the failure is too early in line to throw it.
    private final @Nullable Throwable mayThrow;
    private volatile boolean started;

    Delivery(@Nullable Throwable mayThrow) {
      this.mayThrow = mayThrow;
    }

    @Override
    public void run() {
      started = true;
      Throwable failure = Failures.attempt(this::deliver, null);
      boolean more;
      synchronized (Selection.this) {
        scheduled = false;
        more = waiting != null || failureIsDue;
      }
      Failures.throwIfAny(more ? Failures.attempt(Selection.this::ask, failure) : failure);
    }

    private void deliver() {
      Box<V> next;
      synchronized (Selection.this) {
        if (closed) {
          return;
        } else if (first != null) {
          next = first;
          first = null;
        } else if (waiting != null) {
          next = waiting;
          waiting = null;
          shown = next.value();
        } else {
          throwIfStillFailing();
          return;
        }
      }
      listener.accept(next.value());
    }

    private void throwIfStillFailing() {
      if (failureIsDue && mayThrow == selectorFailure) {
        selectorFailure = null;
        failureIsDue = false;
        Failures.throwIfAny(mayThrow);
      }
    }
  }
}
