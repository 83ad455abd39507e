package dev.ductile.draft;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A map draft that hands out drafts of its values. Reading a value stores what its draft has
 * become. That takes a lock, since other threads may read the map once its edit has ended.
 */
@SuppressWarnings("serial") // Its value is serialized in its place.
final class NestedDraftMap<
        K extends @Nullable Object, V extends @Nullable Object, D extends @Nullable Object>
    extends DraftMap<K, V> implements MapDraft<K, V, D> {
  /** A value's draft, and what the map holds for it. */
  private final class Child {
    final K key;
    final D draft;
    V stored;

    Child(K key, V value) {
      this.key = key;
      this.draft = toDraft.apply(value);
      this.stored = value;
    }

    V settle() {
      V value = toValue.apply(draft);
      if (value != stored) {
        store(key, value);
        stored = value;
      }
      return value;
    }
  }

  private final Function<V, D> toDraft;
  private final Function<D, V> toValue;
  private final Map<K, Child> children;

  NestedDraftMap(DraftScope scope, Map<K, V> base, Function<V, D> toDraft, Function<D, V> toValue) {
    super(scope, base);
    this.toDraft = toDraft;
    this.toValue = toValue;
    // Keys that a sorted map takes for one have one draft.
    this.children =
        stored() instanceof SortedMap<K, V> sorted
            ? new TreeMap<>(sorted.comparator())
            : new LinkedHashMap<>(2);
  }

  private @Nullable Child childOf(@Nullable Object key) {
    return key == null && !containsKey(null) ? null : children.get(key);
  }

  @Override
  @SuppressWarnings("NullAway") // D allows null where V does.
  public synchronized D edit(K key) {
    Child child = childOf(key);
    if (child == null) {
      V value = stored(key);
      if (value == null) {
        if (containsKey(key)) {
          return null;
        }
        throw new NoSuchElementException(
            "The map has no key " + key + " to edit. If it may be absent, use editIfPresent.");
      }
      child = new Child(key, value);
      children.put(key, child);
    }
    return child.draft;
  }

  @Override
  public void editIfPresent(K key, Consumer<? super D> recipe) {
    scope.requireOpen();
    requireNonNull(recipe, "recipe");
    if (containsKey(key)) {
      recipe.accept(edit(key));
    }
  }

  @Override
  public void editWhere(Predicate<? super V> condition, Consumer<? super D> recipe) {
    scope.requireOpen();
    requireNonNull(condition, "condition");
    requireNonNull(recipe, "recipe");
    for (Entry<K, V> entry : entrySet()) {
      if (condition.test(entry.getValue())) {
        recipe.accept(edit(entry.getKey()));
      }
    }
  }

  @Override
  public synchronized @Nullable V get(@Nullable Object key) {
    Child child = childOf(key);
    return child == null ? stored(key) : child.settle();
  }

  @Override
  synchronized void settle() {
    for (Child child : children.values()) {
      child.settle();
    }
    if (scope.hasEnded()) {
      // They can change no more, and would keep the old values alive.
      children.clear();
    }
  }

  @Override
  void replaced(@Nullable Object key) {
    children.remove(key);
  }

  @Override
  void cleared() {
    children.clear();
  }
}
