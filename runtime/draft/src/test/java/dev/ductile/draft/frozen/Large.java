package dev.ductile.draft.frozen;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes the large forms at any size, so that suites of three elements reach them. */
public final class Large {
  private Large() {}

  /** Returns a list that has been a tree of several levels. */
  public static <E> List<E> list(List<E> elements) {
    FrozenList<E> list = FrozenList.copyOf(Collections.<E>nCopies(100, null));
    for (E element : elements) {
      list = list.plus(list.size(), element);
    }
    while (list.size() > elements.size()) {
      list = list.minus(0);
    }
    return list;
  }

  public static <K, V> Map<K, V> map(Map<K, V> entries) {
    return LargeMap.of(entries.entrySet().iterator());
  }

  public static <E> Set<E> set(Set<E> elements) {
    FrozenMap<E, Object> map = LargeMap.of(Collections.emptyIterator());
    for (E element : elements) {
      map = map.with(element, null);
    }
    return FrozenSet.keysOf(map, false);
  }
}
