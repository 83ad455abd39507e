package dev.ductile.benchmarks.plain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Changed copies of collections. */
final class Copies {
  private Copies() {}

  static <E> List<E> edited(List<E> list, Consumer<List<E>> change) {
    List<E> copy = new ArrayList<>(list);
    change.accept(copy);
    return Collections.unmodifiableList(copy);
  }

  static <E> Set<E> edited(Set<E> set, Consumer<Set<E>> change) {
    Set<E> copy = new LinkedHashSet<>(set);
    change.accept(copy);
    return Collections.unmodifiableSet(copy);
  }

  static <K, V> Map<K, V> edited(Map<K, V> map, Consumer<Map<K, V>> change) {
    Map<K, V> copy = new HashMap<>(map);
    change.accept(copy);
    return Collections.unmodifiableMap(copy);
  }

  static <K, V> Map<K, V> updated(Map<K, V> map, K key, UnaryOperator<V> change) {
    V before = map.get(key);
    V after = before == null ? null : change.apply(before);
    return after == null || after == before ? map : edited(map, copy -> copy.put(key, after));
  }
}
