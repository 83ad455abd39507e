package dev.ductile.draft.frozen;

import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A map in insertion or sorted order that is changed by making another version of it. */
@SuppressWarnings("serial") // A copy is serialized in its place.
public abstract class FrozenMap<K extends @Nullable Object, V extends @Nullable Object>
    extends ReadOnlyMap<K, V> implements Serializable {
  static final int TRAITS = Spliterator.ORDERED | Spliterator.IMMUTABLE;

  private static final Object ABSENT = new Object();

  FrozenMap() {}

  /** Returns the map itself, if it is frozen. */
  public static <K extends @Nullable Object, V extends @Nullable Object> FrozenMap<K, V> copyOf(
      Map<K, V> map) {
    if (map instanceof FrozenMap<K, V> frozen) {
      return frozen;
    }
    if (map instanceof SortedMap<K, V> sorted) {
      return SortedFrozenMap.<K, V>of(sorted.comparator(), map.entrySet().iterator());
    } else if (map.size() > SmallMap.MAX_SIZE) {
      // By way of a copy, since another kind of map may hold keys that are equal.
      Map<K, V> distinct = new LinkedHashMap<>(map);
      if (distinct.size() > SmallMap.MAX_SIZE) {
        return LargeMap.of(distinct.entrySet().iterator());
      }
    }
    return emptyLike(map).withAll(map.entrySet().iterator());
  }

  /** Returns an empty map that is sorted as {@code map} is, if it is. */
  public static <K extends @Nullable Object, V extends @Nullable Object> FrozenMap<K, V> emptyLike(
      Map<K, V> map) {
    return map instanceof SortedMap<K, V> sorted
        ? SortedFrozenMap.<K, V>of(sorted.comparator(), Collections.emptyIterator())
        : SmallMap.empty();
  }

  /** A key that is there keeps its place and its instance. */
  public abstract FrozenMap<K, V> with(K key, V value);

  public abstract FrozenMap<K, V> without(@Nullable Object key);

  FrozenMap<K, V> withAll(Iterator<Entry<K, V>> entries) {
    FrozenMap<K, V> map = this;
    while (entries.hasNext()) {
      Entry<K, V> entry = entries.next();
      map = map.with(entry.getKey(), entry.getValue());
    }
    return map;
  }

  abstract @Nullable Object find(@Nullable Object key, @Nullable Object otherwise);

  abstract Iterator<Entry<K, V>> entries();

  @Override
  public abstract int size();

  @Override
  public final boolean containsKey(@Nullable Object key) {
    return find(key, ABSENT) != ABSENT;
  }

  @Override
  @SuppressWarnings("unchecked")
  public final @Nullable V get(@Nullable Object key) {
    return (V) find(key, null);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"})
  public final V getOrDefault(@Nullable Object key, V otherwise) {
    return (V) find(key, otherwise);
  }

  @Override
  public Set<K> keySet() {
    return FrozenSet.keysOf(this, true);
  }

  @Override
  public Collection<V> values() {
    return Collections.unmodifiableCollection(new Values());
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return new Entries();
  }

  @Override
  public final boolean equals(@Nullable Object object) {
    Object other = object instanceof FrozenMap ? object : StandIn.plain(object);
    return other instanceof FrozenMap<?, ?> version ? matches(version, true) : super.equals(other);
  }

  /**
   * Compares each value at most once, since it may be a map of maps. Shared entries are skipped.
   */
  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // The other map is only read.
  final boolean matches(FrozenMap<?, ?> other, boolean valuesCount) {
    if (other == this || size() != other.size()) {
      return other == this;
    }
    var unshared = TreeBackedMap.unshared(this, (FrozenMap<K, V>) other);
    for (Entry<K, V> entry : unshared == null ? entrySet() : unshared.removed()) {
      Object theirs = other.findForeign(entry.getKey());
      if (theirs == ABSENT || (valuesCount && !Objects.equals(entry.getValue(), theirs))) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Object findForeign(@Nullable Object key) {
    try {
      return find(key, ABSENT);
    } catch (ClassCastException | NullPointerException notComparable) {
      return ABSENT;
    }
  }

  @Override
  public final int hashCode() {
    return super.hashCode();
  }

  @Serial
  final Object writeReplace() {
    return JdkCopies.of(this);
  }

  final <T extends @Nullable Object> Iterator<T> iterator(Function<Entry<K, V>, T> part) {
    Iterator<Entry<K, V>> entries = entries();
    return new Iterator<T>() {
      @Override
      public boolean hasNext() {
        return entries.hasNext();
      }

      @Override
      public T next() {
        return part.apply(entries.next());
      }
    };
  }

  private final class Values extends AbstractCollection<V> implements Serializable {
    @Override
    public int size() {
      return FrozenMap.this.size();
    }

    @Override
    public Iterator<V> iterator() {
      return FrozenMap.this.<V>iterator(Entry::getValue);
    }

    @Override
    public Spliterator<V> spliterator() {
      return Spliterators.spliterator(this, TRAITS);
    }

    @Serial
    private Object writeReplace() {
      return new ArrayList<>(this);
    }
  }

  private final class Entries extends ReadOnlySet<Entry<K, V>> {
    @Override
    public int size() {
      return FrozenMap.this.size();
    }

    @Override
    public Iterator<Entry<K, V>> iterator() {
      return entries();
    }

    @Override
    public boolean contains(@Nullable Object object) {
      return object instanceof Entry<?, ?> entry
          && Objects.equals(find(entry.getKey(), ABSENT), entry.getValue());
    }

    @Override
    public Spliterator<Entry<K, V>> spliterator() {
      return Spliterators.spliterator(this, TRAITS | Spliterator.DISTINCT);
    }
  }
}
