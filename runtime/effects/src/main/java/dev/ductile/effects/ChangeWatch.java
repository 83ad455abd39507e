package dev.ductile.effects;

import dev.ductile.internal.Log;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compares a selected value before and after each action, with one call of the selector. */
final class ChangeWatch<S, T extends @Nullable Object> implements Trigger.Watch<S> {
  /** Differs from whatever a selector gives. */
  private static final Object NO_VALUE = new Object();

  private final Function<? super S, ? extends T> selector;
  private final Consumer<T> triggered;

  // Guarded by the store's lock. The value is the last that the selector gave without throwing.
  private @Nullable S lastState;
  private @Nullable Object lastValue = NO_VALUE;

  ChangeWatch(Function<? super S, ? extends T> selector, Consumer<T> triggered) {
    this.selector = selector;
    this.triggered = triggered;
  }

  @Override
  public void reduced(Object action, S before, S after) {
    if (after == before) {
      return;
    }
    if (before != lastState) {
      // The rule is new, or time travel has set the state, which is no change of an action's.
      Log.attempt(
          "The selector of onChange(...) failed.", () -> lastValue = selector.apply(before));
    }
    lastState = after;
    T value = selector.apply(after);
    Object previous = lastValue;
    lastValue = value;
    if (!Objects.equals(previous, value)) {
      triggered.accept(value);
    }
  }
}
