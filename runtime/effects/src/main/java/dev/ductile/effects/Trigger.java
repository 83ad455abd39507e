package dev.ductile.effects;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Which actions trigger a rule, and with what value. Its {@code toString} names the rule in logs.
 */
interface Trigger<S, T extends @Nullable Object> {
  /** Looks at reduced actions for one running rule. */
  interface Watch<S> {
    void reduced(Object action, S before, S after);
  }

  /** Returns whether the watch must be shown the actions of this class. */
  boolean concerns(Class<?> actionClass);

  Watch<S> watch(Consumer<T> triggered);

  record OnAction<S, T>(Class<T> type) implements Trigger<S, T> {
    @Override
    public boolean concerns(Class<?> actionClass) {
      return type.isAssignableFrom(actionClass);
    }

    @Override
    public Watch<S> watch(Consumer<T> triggered) {
      return (action, before, after) -> triggered.accept(type.cast(action));
    }

    @Override
    public String toString() {
      return "on(" + type.getSimpleName() + ")";
    }
  }

  record OnChange<S, T extends @Nullable Object>(Function<? super S, ? extends T> selector)
      implements Trigger<S, T> {
    @Override
    public boolean concerns(Class<?> actionClass) {
      return true;
    }

    @Override
    public Watch<S> watch(Consumer<T> triggered) {
      return new ChangeWatch<S, T>(selector, triggered);
    }

    @Override
    public String toString() {
      return "onChange(...)";
    }
  }
}
