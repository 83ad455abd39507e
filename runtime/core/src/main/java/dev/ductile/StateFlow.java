package dev.ductile;

import static java.util.Objects.requireNonNull;

import dev.ductile.internal.BeyondAndroid;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One subscriber of {@link StateSource#publisher}. The store's state is its only buffer, and a
 * round is one signal, so signals never overlap or recurse.
 */
@BeyondAndroid
final class StateFlow<S> extends Rounds implements Flow.Subscription {
  private final StateSource<?> source;
  private final Supplier<S> current;
  private final AtomicLong demand = new AtomicLong();

  // Without this, a subscriber that requests in onNext would chase a busy store within one round
  // of its listeners.
  private final AtomicBoolean notified = new AtomicBoolean(true);

  private volatile Flow.@Nullable Subscriber<? super S> subscriber;
  private volatile @Nullable Subscription changes;
  private volatile @Nullable IllegalArgumentException badRequest;
  private @Nullable S emitted;

  private StateFlow(
      StateSource<?> source, Supplier<S> current, Flow.Subscriber<? super S> subscriber) {
    this.source = source;
    this.current = current;
    this.subscriber = subscriber;
  }

  /** Publishes what {@code current} gives, which can change only when {@code source} notifies. */
  static <S> Flow.Publisher<S> publisher(StateSource<?> source, Supplier<S> current) {
    return subscriber ->
        new StateFlow<S>(source, current, requireNonNull(subscriber, "subscriber")).open();
  }

  private void open() {
    // Holds signals back until onSubscribe has returned.
    var unused = claim(false);
    changes =
        source.subscribe(
            state -> {
              notified.set(true);
              ask();
            });
    try {
      requireNonNull(subscriber).onSubscribe(this);
    } catch (Throwable thrown) {
      cancel();
      throw thrown;
    }
    Failures.throwIfAny(run(null));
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
    ask();
  }

  @Override
  public void cancel() {
    subscriber = null;
    Subscription subscription = changes;
    if (subscription != null) {
      subscription.close();
    }
  }

  @Override
  @Nullable Throwable round(@Nullable Throwable failure) {
    try {
      emit();
      return failure;
    } catch (Throwable thrown) {
      // Rule 2.13: a subscriber that throws has cancelled.
      cancel();
      return Failures.combine(failure, thrown);
    }
  }

  private void emit() {
    Flow.Subscriber<? super S> target = subscriber;
    IllegalArgumentException error = badRequest;
    if (error != null) {
      fail(error);
    } else if (target != null && demand.get() > 0 && notified.getAndSet(false)) {
      S state = current.get();
      if (state != emitted) {
        emitted = state;
        demand.decrementAndGet();
        target.onNext(state);
      }
    }
  }

  /** Rules 1.9 and 3.16: {@code subscribe} and {@code request} may not throw it. */
  @Override
  @Nullable Throwable stopped(IllegalStateException loop) {
    fail(loop);
    return null;
  }

  private void fail(Throwable error) {
    Flow.Subscriber<? super S> target = subscriber;
    if (target != null) {
      cancel();
      target.onError(error);
    }
  }
}
