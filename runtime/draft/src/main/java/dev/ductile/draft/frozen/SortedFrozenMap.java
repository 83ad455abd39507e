package dev.ductile.draft.frozen;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A map in a comparator's order. Its ranges are copies. */
@SuppressWarnings({"serial", "JdkObsolete"}) // A draft promises an order, not navigation.
final class SortedFrozenMap<K extends @Nullable Object, V extends @Nullable Object>
    extends TreeBackedMap<K, V> implements SortedMap<K, V> {
  private final @Nullable Comparator<? super K> comparator;
  private final Comparator<PlacedEntry<K, ?>> order;

  private SortedFrozenMap(
      @Nullable Comparator<? super K> comparator,
      Comparator<PlacedEntry<K, ?>> order,
      FrozenList<PlacedEntry<K, V>> entries) {
    super(entries);
    this.comparator = comparator;
    this.order = order;
  }

  /** The entries must be in the comparator's order. */
  static <K extends @Nullable Object, V extends @Nullable Object> SortedFrozenMap<K, V> of(
      @Nullable Comparator<? super K> comparator, Iterator<Entry<K, V>> entries) {
    List<PlacedEntry<K, V>> placed = new ArrayList<>();
    entries.forEachRemaining(
        entry -> placed.add(new PlacedEntry<K, V>(entry.getKey(), entry.getValue(), 0)));
    return new SortedFrozenMap<K, V>(
        comparator,
        (one, other) -> compare(comparator, one.getKey(), other.getKey()),
        FrozenList.copyOf(placed));
  }

  @SuppressWarnings("unchecked")
  private static <K extends @Nullable Object> int compare(
      @Nullable Comparator<? super K> comparator, K a, K b) {
    return comparator == null
        ? ((Comparable<K>) requireNonNull(a, "A naturally sorted collection has no null key."))
            .compareTo(b)
        : comparator.compare(a, b);
  }

  @Override
  public Comparator<? super PlacedEntry<K, V>> order() {
    return order;
  }

  @SuppressWarnings({
    "unchecked",
    "NullAway"
  }) // As in a TreeMap, the comparator refuses another type.
  private int indexOf(@Nullable Object key) {
    return entries.search(new PlacedEntry<K, V>((K) key, null, 0), order);
  }

  @Override
  @Nullable Object find(@Nullable Object key, @Nullable Object otherwise) {
    int index = indexOf(key);
    return index < 0 ? otherwise : entries.get(index).getValue();
  }

  @Override
  public FrozenMap<K, V> with(K key, V value) {
    if (isEmpty()) {
      // Refuses now a key that could not be compared later.
      var unused = compare(comparator, key, key);
    }
    int index = indexOf(key);
    return new SortedFrozenMap<>(
        comparator,
        order,
        index < 0
            ? entries.plus(~index, new PlacedEntry<K, V>(key, value, 0))
            : entries.with(index, entries.get(index).with(value)));
  }

  @Override
  public FrozenMap<K, V> without(@Nullable Object key) {
    int index = indexOf(key);
    return index < 0 ? this : new SortedFrozenMap<>(comparator, order, entries.minus(index));
  }

  @Override
  public @Nullable Comparator<? super K> comparator() {
    return comparator;
  }

  @Override
  public K firstKey() {
    return keyAt(0);
  }

  @Override
  public K lastKey() {
    return keyAt(size() - 1);
  }

  private K keyAt(int index) {
    if (isEmpty()) {
      throw new NoSuchElementException();
    }
    return entries.get(index).getKey();
  }

  @Override
  public SortedMap<K, V> subMap(K from, K to) {
    return copy().subMap(from, to);
  }

  @Override
  public SortedMap<K, V> headMap(K to) {
    return copy().headMap(to);
  }

  @Override
  public SortedMap<K, V> tailMap(K from) {
    return copy().tailMap(from);
  }

  private SortedMap<K, V> copy() {
    return Collections.unmodifiableSortedMap(new TreeMap<>(this));
  }
}
