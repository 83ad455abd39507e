package dev.ductile.effects;

import static java.util.Objects.requireNonNull;

import dev.ductile.Subscription;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The calls of {@link Task#next} that wait for an action. */
final class Waiters {
  private static final Class<?>[] NONE = {};

  private final Map<Class<?>, Set<Consumer<Object>>> byType = new LinkedHashMap<>();

  /** The keys of the map, for the actions that nobody waits for to read without a lock. */
  private volatile Class<?>[] types = NONE;

  /** Has {@code waiter} told of one action, under the store's lock. */
  synchronized Subscription add(Class<?> type, Consumer<Object> waiter) {
    if (!byType.containsKey(type)) {
      byType.put(type, new LinkedHashSet<>());
      types = byType.keySet().toArray(NONE);
    }
    requireNonNull(byType.get(type)).add(waiter);
    return () -> remove(type, waiter);
  }

  private synchronized void remove(Class<?> type, Consumer<Object> waiter) {
    Set<Consumer<Object>> waiting = byType.get(type);
    if (waiting != null && waiting.remove(waiter) && waiting.isEmpty()) {
      forget(type);
    }
  }

  private Set<Consumer<Object>> forget(Class<?> type) {
    Set<Consumer<Object>> waiting = requireNonNull(byType.remove(type));
    types = byType.keySet().toArray(NONE);
    return waiting;
  }

  boolean mayWaitFor(Object action) {
    for (Class<?> type : types) {
      if (type.isInstance(action)) {
        return true;
      }
    }
    return false;
  }

  synchronized void wake(Object action) {
    for (Class<?> type : types) {
      if (type.isInstance(action)) {
        forget(type).forEach(waiter -> waiter.accept(action));
      }
    }
  }
}
