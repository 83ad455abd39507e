package dev.ductile.draft.frozen;

import java.util.Collections;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The keys of a {@link SortedFrozenMap}. Its ranges are copies. */
@SuppressWarnings({"serial", "JdkObsolete"}) // A draft promises an order, not navigation.
final class SortedFrozenSet<E extends @Nullable Object> extends FrozenSet<E>
    implements SortedSet<E> {
  private final SortedMap<E, ?> sorted;

  SortedFrozenSet(SortedFrozenMap<E, @Nullable Object> map, boolean isView) {
    super(map, isView);
    this.sorted = map;
  }

  @Override
  public @Nullable Comparator<? super E> comparator() {
    return sorted.comparator();
  }

  @Override
  public E first() {
    return sorted.firstKey();
  }

  @Override
  public E last() {
    return sorted.lastKey();
  }

  @Override
  public Spliterator<E> spliterator() {
    return SortedSet.super.spliterator();
  }

  @Override
  public SortedSet<E> subSet(E from, E to) {
    return copy().subSet(from, to);
  }

  @Override
  public SortedSet<E> headSet(E to) {
    return copy().headSet(to);
  }

  @Override
  public SortedSet<E> tailSet(E from) {
    return copy().tailSet(from);
  }

  private SortedSet<E> copy() {
    return Collections.unmodifiableSortedSet(new TreeSet<>(this));
  }
}
