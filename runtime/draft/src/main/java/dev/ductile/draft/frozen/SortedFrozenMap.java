package dev.ductile.draft.frozen;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pcollections.TreePMap;

/** A balanced tree in a comparator's order. Its ranges are copies. */
@SuppressWarnings({"serial", "JdkObsolete"}) // A draft promises an order, not navigation.
final class SortedFrozenMap<K extends @Nullable Object, V extends @Nullable Object>
    extends FrozenMap<K, V> implements SortedMap<K, V> {
  private final @Nullable Comparator<? super K> comparator;

  // By masked key. The entry keeps a key's first instance, which the tree would replace.
  private final TreePMap<Object, Entry<K, V>> tree;

  private SortedFrozenMap(
      @Nullable Comparator<? super K> comparator,
      TreePMap<Object, Entry<K, V>> tree,
      @Nullable Object lastWritten) {
    super(lastWritten);
    this.comparator = comparator;
    this.tree = tree;
  }

  static <K extends @Nullable Object, V extends @Nullable Object> SortedFrozenMap<K, V> empty(
      @Nullable Comparator<? super K> comparator) {
    Comparator<Object> order = (a, b) -> compare(comparator, Nulls.unmask(a), Nulls.unmask(b));
    return new SortedFrozenMap<>(comparator, TreePMap.empty(order), null);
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
  public int size() {
    return tree.size();
  }

  @Override
  @Nullable Object find(@Nullable Object key, @Nullable Object otherwise) {
    Entry<K, V> entry = tree.get(Nulls.mask(key));
    return entry == null ? otherwise : entry.getValue();
  }

  @Override
  Iterator<Entry<K, V>> entries() {
    return Collections.unmodifiableCollection(tree.values()).iterator();
  }

  @Override
  public FrozenMap<K, V> with(K key, V value) {
    if (tree.isEmpty()) {
      // Refuses now a key that could not be compared later.
      var unused = compare(comparator, key, key);
    }
    Entry<K, V> old = tree.get(Nulls.mask(key));
    Entry<K, V> entry = new SimpleImmutableEntry<>(old == null ? key : old.getKey(), value);
    return new SortedFrozenMap<>(comparator, tree.plus(Nulls.mask(key), entry), key);
  }

  @Override
  public FrozenMap<K, V> without(@Nullable Object key) {
    return new SortedFrozenMap<>(comparator, tree.minus(Nulls.mask(key)), lastWritten);
  }

  @Override
  public @Nullable Comparator<? super K> comparator() {
    return comparator;
  }

  @Override
  public K firstKey() {
    return requireNonNull(tree.get(tree.firstKey())).getKey();
  }

  @Override
  public K lastKey() {
    return requireNonNull(tree.get(tree.lastKey())).getKey();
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
