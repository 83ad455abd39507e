package dev.ductile.draft.frozen;

import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks arrays in which each masked key is followed by its value, and null is a gap. */
final class PairIterator<K extends @Nullable Object, V extends @Nullable Object>
    implements Iterator<Map.Entry<K, V>> {
  private final Iterator<@Nullable Object[]> later;
  private @Nullable Object[] pairs;
  private int at;

  PairIterator(@Nullable Object[] first, Iterator<@Nullable Object[]> later) {
    this.pairs = first;
    this.later = later;
  }

  @Override
  public boolean hasNext() {
    while (true) {
      for (; at < pairs.length; at += 2) {
        if (pairs[at] != null) {
          return true;
        }
      }
      if (!later.hasNext()) {
        return false;
      }
      pairs = later.next();
      at = 0;
    }
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"})
  public Map.Entry<K, V> next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    at += 2;
    return new SimpleImmutableEntry<>(Nulls.<K>unmask(pairs[at - 2]), (V) pairs[at - 1]);
  }
}
