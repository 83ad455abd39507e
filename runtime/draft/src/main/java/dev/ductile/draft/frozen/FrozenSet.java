package dev.ductile.draft.frozen;

import java.io.Serial;
import java.io.Serializable;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The keys of a {@link FrozenMap}, as a set that is changed by making another version of it. */
@SuppressWarnings("serial") // A copy is serialized in its place.
public class FrozenSet<E extends @Nullable Object> extends ReadOnlySet<E> implements Serializable {
  final FrozenMap<E, @Nullable Object> map;

  /** Whether the map is somebody else's, and so has values that a copy must not keep alive. */
  private final boolean isView;

  FrozenSet(FrozenMap<E, @Nullable Object> map, boolean isView) {
    this.map = map;
    this.isView = isView;
  }

  /** Returns the set itself, if it is frozen. */
  public static <E extends @Nullable Object> FrozenSet<E> copyOf(Set<E> set) {
    if (set instanceof FrozenSet<E> frozen && !frozen.isView) {
      return frozen;
    }
    Map<E, @Nullable Object> keys =
        set instanceof SortedSet<E> sorted
            ? new TreeMap<>(sorted.comparator())
            : new LinkedHashMap<>();
    set.forEach(element -> keys.put(element, null));
    return keysOf(FrozenMap.<E, @Nullable Object>copyOf(keys), false);
  }

  /** Returns an empty set that is sorted as {@code set} is, if it is. */
  public static <E extends @Nullable Object> FrozenSet<E> emptyLike(Set<E> set) {
    return copyOf(
        set instanceof SortedSet<E> sorted
            ? new TreeSet<>(sorted.comparator())
            : Collections.<E>emptySet());
  }

  @SuppressWarnings("unchecked") // No value is read through a set.
  static <E extends @Nullable Object> FrozenSet<E> keysOf(FrozenMap<E, ?> map, boolean isView) {
    var keys = (FrozenMap<E, @Nullable Object>) map;
    return keys instanceof SortedFrozenMap<E, @Nullable Object> sorted
        ? new SortedFrozenSet<>(sorted, isView)
        : new FrozenSet<>(keys, isView);
  }

  public final FrozenSet<E> plus(E element) {
    return keysOf(map.with(element, null), isView);
  }

  public final FrozenSet<E> minus(@Nullable Object element) {
    return keysOf(map.without(element), isView);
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
  public final boolean equals(@Nullable Object object) {
    Object other = object instanceof FrozenSet ? object : StandIn.plain(object);
    return other instanceof FrozenSet<?> version
        ? map.matches(version.map, false)
        : super.equals(other);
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
