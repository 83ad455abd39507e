package dev.ductile.draft.frozen;

import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The same entries twice: in {@link Buckets} for reading by key, and in a vector for their order.
 */
@SuppressWarnings("serial")
final class LargeMap<K extends @Nullable Object, V extends @Nullable Object>
    extends FrozenMap<K, V> {
  /**
   * Closing the gaps reads every entry, so it waits until many more removals have paid for that.
   */
  private static final int MAX_PLACES_PER_ENTRY = 4;

  private final Buckets buckets;

  /** A removed entry leaves a null. */
  private final Vector<@Nullable PlacedEntry> order;

  /** The first place that is taken, so that a map used as a queue does not walk its gaps. */
  private final int first;

  private final int size;

  private LargeMap(
      Buckets buckets,
      Vector<@Nullable PlacedEntry> order,
      int first,
      int size,
      @Nullable Object lastWritten) {
    super(lastWritten);
    this.buckets = buckets;
    this.order = order;
    this.first = first;
    this.size = size;
  }

  /** The entries' keys must differ. */
  static <K extends @Nullable Object, V extends @Nullable Object> LargeMap<K, V> of(
      Iterator<Entry<K, V>> entries) {
    List<PlacedEntry> placed = new ArrayList<>();
    entries.forEachRemaining(
        entry ->
            placed.add(
                new PlacedEntry(
                    entry.getKey(),
                    entry.getValue(),
                    PlacedEntry.hashOf(entry.getKey()),
                    placed.size())));
    return new LargeMap<>(
        Buckets.of(placed), Vector.<@Nullable PlacedEntry>ofAll(placed), 0, placed.size(), null);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  @Nullable Object find(@Nullable Object key, @Nullable Object otherwise) {
    PlacedEntry entry = buckets.find(key);
    return entry == null ? otherwise : entry.getValue();
  }

  @Override
  Iterator<Entry<K, V>> entries() {
    return new Iterator<>() {
      private int place = first;
      private int left = size;

      @Override
      public boolean hasNext() {
        return left > 0;
      }

      @Override
      @SuppressWarnings("unchecked") // Only with() and of() make entries.
      public Entry<K, V> next() {
        if (left == 0) {
          throw new NoSuchElementException();
        }
        left--;
        PlacedEntry entry;
        do {
          entry = order.get(place++);
        } while (entry == null);
        return (Entry<K, V>) (Entry<?, ?>) entry;
      }
    };
  }

  @Override
  public FrozenMap<K, V> with(K key, V value) {
    PlacedEntry old = buckets.find(key);
    if (old != null) {
      var entry = new PlacedEntry(old.getKey(), value, old.hash, old.place);
      return new LargeMap<>(buckets.with(entry), order.update(old.place, entry), first, size, key);
    }
    var entry = new PlacedEntry(key, value, PlacedEntry.hashOf(key), order.size());
    return new LargeMap<>(
        buckets.withRoomFor(size + 1).with(entry), order.append(entry), first, size + 1, key);
  }

  @Override
  public FrozenMap<K, V> without(@Nullable Object key) {
    PlacedEntry old = buckets.find(key);
    if (old == null) {
      return this;
    }
    Vector<@Nullable PlacedEntry> rest = order.update(old.place, (PlacedEntry) null);
    int taken = first;
    while (taken < rest.size() && rest.get(taken) == null) {
      taken++;
    }
    var smaller = new LargeMap<K, V>(buckets.without(old), rest, taken, size - 1, lastWritten);
    if (size <= SmallMap.MAX_SIZE / 2) {
      return SmallMap.<K, V>empty().withAll(smaller.entries());
    }
    return rest.size() / MAX_PLACES_PER_ENTRY > size ? of(smaller.entries()) : smaller;
  }
}
