package dev.ductile.draft;

import static java.util.Objects.requireNonNull;

import dev.ductile.draft.frozen.JdkCopies;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes Map's default writes fail as a draft's own do: after the edit, and fast. */
@SuppressWarnings({"serial", "NullAway"}) // Map's own methods decide what may be null here.
abstract class LiveMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> implements Live, Serializable {
  final DraftScope scope;

  /** Counts the changes to its keys, as a list's {@code modCount} does. */
  int modifications;

  LiveMap(DraftScope scope) {
    this.scope = scope;
  }

  @Override
  public abstract Map<K, V> plain();

  /** As in a {@code HashMap}, a function that computes a value may not add or remove a key. */
  private V computed(Supplier<? extends V> function) {
    int before = modifications;
    V value = function.get();
    if (modifications != before) {
      throw new ConcurrentModificationException();
    }
    return value;
  }

  @Override
  public final void putAll(Map<? extends K, ? extends V> entries) {
    scope.requireOpen();
    super.putAll(entries);
  }

  @Override
  public final V putIfAbsent(K key, V value) {
    scope.requireOpen();
    return super.putIfAbsent(key, value);
  }

  @Override
  public final boolean remove(Object key, Object value) {
    scope.requireOpen();
    return super.remove(key, value);
  }

  @Override
  public final V replace(K key, V value) {
    scope.requireOpen();
    return super.replace(key, value);
  }

  @Override
  public final boolean replace(K key, V old, V value) {
    scope.requireOpen();
    return super.replace(key, old, value);
  }

  @Override
  public final void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    scope.requireOpen();
    super.replaceAll(function);
  }

  @Override
  public final V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    scope.requireOpen();
    requireNonNull(function, "function");
    return super.computeIfAbsent(key, same -> computed(() -> function.apply(key)));
  }

  @Override
  public final V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    scope.requireOpen();
    requireNonNull(function, "function");
    return super.computeIfPresent(key, (same, old) -> computed(() -> function.apply(key, old)));
  }

  @Override
  public final V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    scope.requireOpen();
    requireNonNull(function, "function");
    return super.compute(key, (same, old) -> computed(() -> function.apply(key, old)));
  }

  @Override
  public final V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
    scope.requireOpen();
    requireNonNull(function, "function");
    return super.merge(key, value, (old, same) -> computed(() -> function.apply(old, value)));
  }

  @Serial
  final Object writeReplace() {
    return JdkCopies.of(plain());
  }
}
