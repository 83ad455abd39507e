package dev.ductile.draft.frozen;

import java.io.Serial;
import java.io.Serializable;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;
import org.pcollections.AbstractUnmodifiableSet;

/** The keys of a {@link FrozenMap}, as a set that is changed by making another version of it. */
@SuppressWarnings("serial") // A copy is serialized in its place.
public class FrozenSet<E extends @Nullable Object> extends AbstractUnmodifiableSet<E>
    implements Serializable {
  final FrozenMap<E, @Nullable Object> map;

  FrozenSet(FrozenMap<E, @Nullable Object> map) {
    this.map = map;
  }

  /** Returns the set itself, if it is frozen. */
  public static <E extends @Nullable Object> FrozenSet<E> copyOf(Set<E> set) {
    if (set instanceof FrozenSet<E> frozen) {
      return frozen;
    }
    if (set.size() > SmallMap.MAX_SIZE && !(set instanceof SortedSet)) {
      Map<E, @Nullable Object> keys = new LinkedHashMap<>();
      set.forEach(element -> keys.put(element, null));
      return keysOf(FrozenMap.<E, @Nullable Object>copyOf(keys));
    }
    FrozenMap<E, @Nullable Object> map = emptyLike(set).map;
    for (E element : set) {
      map = map.with(element, null);
    }
    return keysOf(map);
  }

  /** Returns an empty set that is sorted as {@code set} is, if it is. */
  public static <E extends @Nullable Object> FrozenSet<E> emptyLike(Set<E> set) {
    return keysOf(
        set instanceof SortedSet<E> sorted
            ? SortedFrozenMap.<E, Object>empty(sorted.comparator())
            : SmallMap.<E, Object>empty());
  }

  @SuppressWarnings("unchecked") // No value is read through a set.
  static <E extends @Nullable Object> FrozenSet<E> keysOf(FrozenMap<E, ?> map) {
    var keys = (FrozenMap<E, @Nullable Object>) map;
    return keys instanceof SortedFrozenMap<E, @Nullable Object> sorted
        ? new SortedFrozenSet<>(sorted)
        : new FrozenSet<>(keys);
  }

  public final FrozenSet<E> plus(E element) {
    return keysOf(map.with(element, null));
  }

  public final FrozenSet<E> minus(@Nullable Object element) {
    return keysOf(map.without(element));
  }

  @Override
  public final int size() {
    return map.size();
  }

  @Override
  public final boolean contains(@Nullable Object element) {
    return map.containsKey(element);
  }

  @Override
  public final Iterator<E> iterator() {
    return map.<E>iterator(Map.Entry::getKey);
  }

  @Override
  public Spliterator<E> spliterator() {
    return Spliterators.spliterator(this, FrozenMap.TRAITS | Spliterator.DISTINCT);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    if (other instanceof FrozenSet<?> version) {
      if (other == this) {
        return true;
      } else if (map.lastWriteDiffers(version.map, false)
          || version.map.lastWriteDiffers(map, false)) {
        return false;
      }
    }
    return super.equals(other);
  }

  @Override
  public final int hashCode() {
    return super.hashCode();
  }

  @Serial
  final Object writeReplace() {
    return JdkCopies.of(this);
  }
}
