package dev.ductile.draft.frozen;

import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One array of keys and values. Up to this size, a search is about as quick as hashing. */
@SuppressWarnings("serial")
final class SmallMap<K extends @Nullable Object, V extends @Nullable Object>
    extends FrozenMap<K, V> {
  static final int MAX_SIZE = 8;

  private static final SmallMap<?, ?> EMPTY = new SmallMap<>(new Object[0]);

  private final @Nullable Object[] pairs;

  private SmallMap(@Nullable Object[] pairs) {

    this.pairs = pairs;
  }

  @SuppressWarnings("unchecked")
  static <K extends @Nullable Object, V extends @Nullable Object> SmallMap<K, V> empty() {
    return (SmallMap<K, V>) EMPTY;
  }

  private int indexOf(@Nullable Object key) {
    for (int at = 0; at < pairs.length; at += 2) {
      if (Objects.equals(key, pairs[at])) {
        return at;
      }
    }
    return -1;
  }

  @Override
  public int size() {
    return pairs.length / 2;
  }

  @Override
  @Nullable Object find(@Nullable Object key, @Nullable Object otherwise) {
    int at = indexOf(key);
    return at < 0 ? otherwise : pairs[at + 1];
  }

  @Override
  Iterator<Entry<K, V>> entries() {
    return new Iterator<>() {
      private int at;

      @Override
      public boolean hasNext() {
        return at < pairs.length;
      }

      @Override
      @SuppressWarnings({"unchecked", "NullAway"})
      public Entry<K, V> next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        at += 2;
        return new SimpleImmutableEntry<>((K) pairs[at - 2], (V) pairs[at - 1]);
      }
    };
  }

  @Override
  public FrozenMap<K, V> with(K key, V value) {
    int at = indexOf(key);
    if (at < 0 && size() == MAX_SIZE) {
      return LargeMap.of(entries()).with(key, value);
    }
    @Nullable Object[] next = Arrays.copyOf(pairs, pairs.length + (at < 0 ? 2 : 0));
    if (at < 0) {
      at = pairs.length;
      next[at] = key;
    }
    next[at + 1] = value;
    return new SmallMap<>(next);
  }

  @Override
  public FrozenMap<K, V> without(@Nullable Object key) {
    int at = indexOf(key);
    if (at < 0) {
      return this;
    }
    @Nullable Object[] next = Arrays.copyOf(pairs, pairs.length - 2);
    System.arraycopy(pairs, at + 2, next, at, next.length - at);
    return new SmallMap<>(next);
  }
}
