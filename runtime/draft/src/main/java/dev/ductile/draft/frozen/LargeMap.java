package dev.ductile.draft.frozen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A map in the order of insertion. Its entries are also in a {@link HashTrie}, for reading by key.
 */
@SuppressWarnings("serial")
final class LargeMap<K extends @Nullable Object, V extends @Nullable Object>
    extends TreeBackedMap<K, V> {
  private final Object[] byKey;
  private final long lastPlace;

  private LargeMap(Object[] byKey, FrozenList<PlacedEntry<K, V>> entries, long lastPlace) {
    super(entries);
    this.byKey = byKey;
    this.lastPlace = lastPlace;
  }

  /** The entries' keys must differ. */
  static <K extends @Nullable Object, V extends @Nullable Object> LargeMap<K, V> of(
      Iterator<Entry<K, V>> entries) {
    List<PlacedEntry<K, V>> placed = new ArrayList<>();
    entries.forEachRemaining(
        entry ->
            placed.add(
                new PlacedEntry<K, V>(
                    entry.getKey(),
                    entry.getValue(),
                    HashTrie.hashOf(entry.getKey()),
                    placed.size())));
    return new LargeMap<>(HashTrie.of(placed, 0), FrozenList.copyOf(placed), placed.size() - 1L);
  }

  @Override
  public Comparator<? super PlacedEntry<K, V>> order() {
    return PlacedEntry.BY_PLACE;
  }

  @SuppressWarnings("unchecked") // Only this class makes its entries.
  private @Nullable PlacedEntry<K, V> entryOf(@Nullable Object key) {
    return (PlacedEntry<K, V>) HashTrie.find(byKey, key, HashTrie.hashOf(key));
  }

  @SuppressWarnings("ReferenceEquality")
  private int indexOf(PlacedEntry<K, V> entry) {
    // Unless something after it was removed, an entry is as far from the end as its place says.
    long guess = size() - 1 - (lastPlace - entry.place);
    return guess >= 0 && entries.get((int) guess) == entry
        ? (int) guess
        : entries.search(entry, order());
  }

  @Override
  @Nullable Object find(@Nullable Object key, @Nullable Object otherwise) {
    PlacedEntry<K, V> entry = entryOf(key);
    return entry == null ? otherwise : entry.getValue();
  }

  @Override
  public FrozenMap<K, V> with(K key, V value) {
    PlacedEntry<K, V> old = entryOf(key);
    if (old != null) {
      PlacedEntry<K, V> entry = old.with(value);
      return new LargeMap<>(
          HashTrie.replace(byKey, old, entry, 0), entries.with(indexOf(old), entry), lastPlace);
    }

    var entry = new PlacedEntry<K, V>(key, value, HashTrie.hashOf(key), lastPlace + 1);
    return new LargeMap<>(
        HashTrie.replace(byKey, null, entry, 0), entries.plus(size(), entry), entry.place);
  }

  @Override
  public FrozenMap<K, V> without(@Nullable Object key) {
    PlacedEntry<K, V> old = entryOf(key);
    if (old == null) {
      return this;
    }
    var smaller =
        new LargeMap<K, V>(
            HashTrie.replace(byKey, old, null, 0), entries.minus(indexOf(old)), lastPlace);
    // At half, so that a size that goes up and down by one is not converted each time.
    return smaller.size() < SmallMap.MAX_SIZE / 2
        ? SmallMap.<K, V>empty().withAll(smaller.entries())
        : smaller;
  }
}
