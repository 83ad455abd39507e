package dev.ductile.draft.frozen;

import java.util.AbstractMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Refuses every write, also one that would change nothing. */
@SuppressWarnings("NullAway") // Map's own methods decide what may be null here.
abstract class ReadOnlyMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> {
  @Override
  public final void putAll(Map<? extends K, ? extends V> entries) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final V putIfAbsent(K key, V value) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final V remove(Object key) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final boolean remove(Object key, Object value) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final V replace(K key, V value) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final boolean replace(K key, V old, V value) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final void clear() {
    throw new UnsupportedOperationException();
  }
}
