package dev.ductile.effects;

import static java.util.Objects.requireNonNull;

import dev.ductile.internal.Log;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A rule at work, with a lane for each key that has a task. Guarded by the router. */
final class ActiveRule<S, A, T extends @Nullable Object> {
  private final RuleSpec<S, A, T> spec;
  private final BiFunction<? super T, Task<S, A>, ? extends CompletionStage<?>> effect;
  private final Trigger.Watch<S> watch;
  private Map<Lane.Key, Lane<S, A, T>> lanes = new LinkedHashMap<>();
  private boolean closed;

  /**
   * How often all tasks were cancelled. It also silences those that had ended, and are not kept.
   */
  private final AtomicLong generation = new AtomicLong();

  ActiveRule(
      RuleSpec<S, A, T> spec,
      BiFunction<? super T, Task<S, A>, ? extends CompletionStage<?>> effect) {
    this.spec = spec;
    this.effect = effect;
    this.watch = spec.trigger().watch(this::trigger);
  }

  RuleSpec<S, A, T> spec() {
    return spec;
  }

  long generation() {
    return generation.get();
  }

  CompletionStage<?> startEffect(T trigger, Task<S, A> task) {
    return requireNonNull(
        effect.apply(trigger, task), "The effect returned null instead of a CompletionStage.");
  }

  boolean isCancelledBy(Class<?> actionClass) {
    return spec.cancellers().stream().anyMatch(each -> each.type().isAssignableFrom(actionClass));
  }

  boolean mayBeTriggeredBy(Class<?> actionClass) {
    return spec.trigger().concerns(actionClass);
  }

  void reduced(A action, S before, S after) {
    try {
      watch.reduced(action, before, after);
    } catch (Throwable thrown) {
      Log.failure(
          "The selector, condition or key function of "
              + spec.trigger()
              + " failed, so nothing was triggered.",
          thrown);
    }
  }

  private void trigger(T value) {
    if (!spec.condition().test(value)) {
      return;
    }
    Lane.Key key = Lane.Key.of(spec.keyOf(value));
    if (!closed) {
      lanes.computeIfAbsent(key, absent -> new Lane<S, A, T>(this, key)).trigger(value);
    }
  }

  void forget(Lane.Key key, Lane<S, A, T> lane) {
    if (lanes.remove(key, lane) && lanes.isEmpty()) {
      // A map's table never shrinks.
      lanes = new LinkedHashMap<>();
    }
  }

  void cancelFor(A action) {
    for (RuleSpec.Canceller canceller : spec.cancellers()) {
      Function<Object, ?> key = canceller.key();
      boolean applies = canceller.type().isInstance(action);
      if (applies && key == null) {
        cancelAll(this::releaseSoon);
      } else if (applies && key != null) {
        Log.attempt(
            "The key function of cancelOn in "
                + spec.trigger()
                + " failed, so nothing was cancelled.",
            () -> cancelLane(Lane.Key.of(key.apply(action))));
      }
    }
  }

  private void cancelLane(Lane.Key key) {
    Lane<S, A, T> lane = lanes.get(key);
    if (lane != null) {
      lane.cancelAll(this::releaseSoon);
      forget(key, lane);
    }
  }

  void releaseSoon(Runnable work) {
    spec.router().releases().schedule(this, work);
  }

  /** Silences all tasks now, and gives {@code releaser} the work that may not run under a lock. */
  private void cancelAll(Executor releaser) {
    generation.incrementAndGet();
    lanes.values().forEach(lane -> lane.cancelAll(releaser));
    lanes = new LinkedHashMap<>();
  }

  void close(Executor releaser) {
    closed = true;
    cancelAll(releaser);
  }
}
