package dev.ductile;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One subscriber of {@link StateSource#publisher}. The store's state is its only buffer. */
final class StateFlow<S> implements Flow.Subscription {
  private final StateSource<S> source;
  private final AtomicLong demand = new AtomicLong();

  // Whoever raises this from zero signals, so signals never overlap or recurse. It starts at one
  // to hold them back until onSubscribe has returned.
  private final AtomicInteger pendingDrains = new AtomicInteger(1);

  private volatile Flow.@Nullable Subscriber<? super S> subscriber;
  private volatile @Nullable Subscription changes;
  private volatile @Nullable IllegalArgumentException badRequest;
  private @Nullable S emitted;

  StateFlow(StateSource<S> source, Flow.Subscriber<? super S> subscriber) {
    this.source = source;
    this.subscriber = subscriber;
  }

  void open() {
    changes = source.subscribe(state -> signal());
    try {
      requireNonNull(subscriber).onSubscribe(this);
    } catch (Throwable thrown) {
      cancel();
      throw thrown;
    }
    drain();
  }

  @Override
  public void request(long count) {
    if (count <= 0) {
      badRequest =
          new IllegalArgumentException(
              "A non-positive subscription request breaks Reactive Streams rule 3.9: " + count);
    } else {
      demand.accumulateAndGet(count, (a, b) -> a + b < 0 ? Long.MAX_VALUE : a + b);
    }
    signal();
  }

  @Override
  public void cancel() {
    subscriber = null;
    Subscription subscription = changes;
    if (subscription != null) {
      subscription.close();
    }
  }

  private void signal() {
    if (pendingDrains.getAndIncrement() == 0) {
      drain();
    }
  }

  private void drain() {
    try {
      int handled = 1;
      do {
        emit();
        handled = pendingDrains.addAndGet(-handled);
      } while (handled != 0);
    } catch (Throwable thrown) {
      // Rule 2.13: a subscriber that throws has cancelled.
      cancel();
      throw thrown;
    }
  }

  private void emit() {
    Flow.Subscriber<? super S> target = subscriber;
    if (target == null) {
      return;
    }
    S state = source.getState();
    IllegalArgumentException error = badRequest;
    if (error != null) {
      cancel();
      target.onError(error);
    } else if (state != emitted && demand.get() > 0) {
      emitted = state;
      demand.decrementAndGet();
      target.onNext(state);
    }
  }
}
