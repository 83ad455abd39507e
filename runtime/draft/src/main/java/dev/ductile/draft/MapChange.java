package dev.ductile.draft;

import org.jspecify.annotations.Nullable;

/**
 * How one key differs between two maps, from {@link Changes#between(Map, Map)}.
 *
 * @param <K> the key
 * @param <V> the value
 */
@SuppressWarnings("exports") // JSpecify's annotations need not be there.
public sealed interface MapChange<K extends @Nullable Object, V extends @Nullable Object> {
  /** Returns the key. */
  K key();

  /**
   * Only the later map has the key.
   *
   * @param <K> the key
   * @param <V> the value
   * @param key the key
   * @param value its value in the later map
   */
  record Added<K extends @Nullable Object, V extends @Nullable Object>(K key, V value)
      implements MapChange<K, V> {}

  /**
   * Only the earlier map has the key.
   *
   * @param <K> the key
   * @param <V> the value
   * @param key the key
   * @param value its value in the earlier map
   */
  record Removed<K extends @Nullable Object, V extends @Nullable Object>(K key, V value)
      implements MapChange<K, V> {}

  /**
   * Both maps have the key, with different values.
   *
   * @param <K> the key
   * @param <V> the value
   * @param key the key
   * @param before its value in the earlier map
   * @param after its value in the later map
   */
  record Replaced<K extends @Nullable Object, V extends @Nullable Object>(K key, V before, V after)
      implements MapChange<K, V> {}
}
