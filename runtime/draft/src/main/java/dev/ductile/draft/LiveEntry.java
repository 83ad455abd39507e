package dev.ductile.draft;

import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An entry of a map draft. Once its key is removed, it keeps the last value that it showed. */
final class LiveEntry<K extends @Nullable Object, V extends @Nullable Object>
    implements Map.Entry<K, V> {
  private final DraftMap<K, V> map;
  private final K key;
  private V value;

  LiveEntry(DraftMap<K, V> map, Map.Entry<K, V> stored) {
    this.map = map;
    this.key = stored.getKey();
    this.value = stored.getValue();
  }

  @Override
  public K getKey() {
    return key;
  }

  @Override
  @SuppressWarnings("NullAway") // A key that is there has a null value only if V allows that.
  public V getValue() {
    V now = map.get(key);
    if (now != null || map.containsKey(key)) {
      value = now;
    }
    return value;
  }

  @Override
  public V setValue(V next) {
    map.scope.requireOpen();
    V old = getValue();
    value = next;
    map.replace(key, next);
    return old;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return new SimpleImmutableEntry<>(this).equals(other);
  }

  @Override
  public int hashCode() {
    return new SimpleImmutableEntry<>(this).hashCode();
  }

  @Override
  public String toString() {
    return key + "=" + getValue();
  }
}
