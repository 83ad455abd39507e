package dev.ductile.draft;

import dev.ductile.draft.frozen.JdkCopies;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the writes that may find nothing to do fail like any other once the edit has ended. */
@SuppressWarnings({"serial", "NullAway"}) // Map's own methods decide what may be null here.
abstract class LiveMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> implements Live, Serializable {
  final DraftScope scope;

  LiveMap(DraftScope scope) {
    this.scope = scope;
  }

  @Override
  public abstract Map<K, V> value();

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
    return super.computeIfAbsent(key, function);
  }

  @Override
  public final V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    scope.requireOpen();
    return super.computeIfPresent(key, function);
  }

  @Override
  public final V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
    scope.requireOpen();
    return super.compute(key, function);
  }

  @Serial
  final Object writeReplace() {
    return JdkCopies.of(Values.of(value()));
  }
}
