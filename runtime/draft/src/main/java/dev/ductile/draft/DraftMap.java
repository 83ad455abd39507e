package dev.ductile.draft;

import dev.ductile.draft.frozen.FrozenMap;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A map that reads its base until the first change, and from then on its latest version. */
@SuppressWarnings("serial") // Its value is serialized in its place.
class DraftMap<K extends @Nullable Object, V extends @Nullable Object> extends LiveMap<K, V> {
  private final Versioned<Map<K, V>> version;

  DraftMap(DraftScope scope, Map<K, V> base) {
    super(scope);
    this.version = new Versioned<>(base, Values.of(base));
  }

  /** Hears that a key's value was replaced or removed. */
  void replaced(@Nullable Object key) {}

  void cleared() {}

  /** Stores what the drafts of its contents have become. */
  void settle() {}

  @Override
  public final Map<K, V> value() {
    settle();
    return version.baseOrCurrent();
  }

  @Override
  public final Map<K, V> plain() {
    settle();
    return version.current();
  }

  /** Returns the entries without what the drafts of values may have changed. */
  final Map<K, V> stored() {
    return version.current();
  }

  final @Nullable V stored(@Nullable Object key) {
    return key == null && !containsKey(null) ? null : version.current().get(key);
  }

  final void store(K key, V value) {
    become(FrozenMap.copyOf(version.current()).with(key, value));
  }

  private void become(Map<K, V> next) {
    version.become(next);
  }

  @Override
  public final int size() {
    return version.current().size();
  }

  @Override
  public final boolean containsKey(@Nullable Object key) {
    return Values.contains(version.current()::containsKey, key);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return stored(key);
  }

  @Override
  public final @Nullable V put(K key, V value) {
    scope.requireOpen();
    V old = get(key);
    if (old == null && !containsKey(key)) {
      store(Values.of(key), Values.of(value));
      modifications++;
      return null;
    }
    if (Values.differ(old, value)) {
      store(key, Values.of(value));
    }
    replaced(key);
    return old;
  }

  @Override
  public final @Nullable V remove(@Nullable Object key) {
    scope.requireOpen();
    V old = get(key);
    removeKey(key);
    return old;
  }

  /** Unlike {@link #remove}, this does not read the value, so builds no record. */
  final boolean removeKey(@Nullable Object key) {
    scope.requireOpen();
    if (!containsKey(key)) {
      return false;
    }
    become(FrozenMap.copyOf(version.current()).without(key));
    modifications++;
    replaced(key);
    return true;
  }

  @Override
  public final void clear() {
    scope.requireOpen();
    if (!isEmpty()) {
      become(FrozenMap.emptyLike(version.current()));
      modifications++;
      cleared();
    }
  }

  /** Walks the keys, each with the value that was stored at the start. */
  final <T extends @Nullable Object> Iterator<T> iterator(Function<Entry<K, V>, T> shown) {
    return new FailFast<>(
        version.current().entrySet().iterator(),
        () -> modifications,
        shown,
        entry -> removeKey(entry.getKey()));
  }

  @Override
  public final Set<K> keySet() {
    return new MapViews.Keys<>(this);
  }

  @Override
  public final Collection<V> values() {
    return new MapViews.ValuesOf<>(this);
  }

  @Override
  public final Set<Entry<K, V>> entrySet() {
    return new MapViews.Entries<>(this);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other == this || plain().equals(Values.of(other));
  }

  @Override
  public final int hashCode() {
    return plain().hashCode();
  }
}
