package dev.ductile.draft.frozen;

import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hash table whose array is a persistent vector. It grows by splitting one bucket at a time, as
 * linear hashing does, so no insertion copies it.
 */
final class Buckets {
  private static final int BUCKETS_PER_ENTRY = 2;
  private static final PlacedEntry[] NONE = {};

  /** Each is null, one entry or an array of several. */
  private final Vector<@Nullable Object> buckets;

  private Buckets(Vector<@Nullable Object> buckets) {
    this.buckets = buckets;
  }

  /** The entries' keys must differ. */
  static Buckets of(List<PlacedEntry> entries) {
    int count = BUCKETS_PER_ENTRY * Math.max(1, entries.size());
    int[] unfilled = new int[count];
    for (PlacedEntry entry : entries) {
      unfilled[indexOf(entry.hash, count)]++;
    }
    @Nullable Object[] buckets = new Object[count];
    for (PlacedEntry entry : entries) {
      int index = indexOf(entry.hash, count);
      if (buckets[index] == null) {
        buckets[index] = unfilled[index] == 1 ? entry : new PlacedEntry[unfilled[index]];
      }
      if (buckets[index] instanceof PlacedEntry[] several) {
        several[--unfilled[index]] = entry;
      }
    }
    return new Buckets(Vector.<@Nullable Object>ofAll(Arrays.<@Nullable Object>asList(buckets)));
  }

  /** A hash whose bucket is yet to be split off goes by one bit less. */
  private static int indexOf(int hash, int count) {
    int mask = -1 >>> Integer.numberOfLeadingZeros(count - 1);
    int index = hash & mask;
    return index < count ? index : hash & (mask >>> 1);
  }

  @Nullable PlacedEntry find(@Nullable Object key) {
    int hash = PlacedEntry.hashOf(key);
    Object bucket = buckets.get(indexOf(hash, buckets.size()));
    if (bucket instanceof PlacedEntry only) {
      return only.isFor(key, hash) ? only : null;
    }
    return bucket == null ? null : findAmong((PlacedEntry[]) bucket, key, hash);
  }

  private static @Nullable PlacedEntry findAmong(
      PlacedEntry[] several, @Nullable Object key, int hash) {
    for (PlacedEntry entry : several) {
      if (entry.isFor(key, hash)) {
        return entry;
      }
    }
    return null;
  }

  /** Adds an entry, removes one, or puts one in the place of another with the same hash. */
  Buckets replace(int hash, @Nullable PlacedEntry removed, @Nullable PlacedEntry added) {
    int index = indexOf(hash, buckets.size());
    Object bucket = buckets.get(index);
    if (bucket == removed) {
      return new Buckets(buckets.update(index, added));
    }
    List<PlacedEntry> entries = new ArrayList<>(Arrays.asList(entriesOf(bucket)));
    entries.removeIf(entry -> isSame(entry, removed));
    if (added != null) {
      entries.add(added);
    }
    return new Buckets(buckets.update(index, bucketOf(entries)));
  }

  private static boolean isSame(PlacedEntry entry, @Nullable PlacedEntry other) {
    return other != null && entry.place == other.place;
  }

  Buckets withRoomFor(int size) {
    Vector<@Nullable Object> grown = buckets;
    while (grown.size() < BUCKETS_PER_ENTRY * size) {
      int added = grown.size();
      int split = added - Integer.highestOneBit(added);
      List<PlacedEntry> staying = new ArrayList<>();
      List<PlacedEntry> moving = new ArrayList<>();
      for (PlacedEntry entry : entriesOf(grown.get(split))) {
        (indexOf(entry.hash, added + 1) == added ? moving : staying).add(entry);
      }
      grown =
          (moving.isEmpty() ? grown : grown.update(split, bucketOf(staying)))
              .append(bucketOf(moving));
    }
    return new Buckets(grown);
  }

  private static PlacedEntry[] entriesOf(@Nullable Object bucket) {
    if (bucket instanceof PlacedEntry only) {
      return new PlacedEntry[] {only};
    }
    return bucket == null ? NONE : (PlacedEntry[]) bucket;
  }

  private static @Nullable Object bucketOf(List<PlacedEntry> entries) {
    return switch (entries.size()) {
      case 0 -> null;
      case 1 -> entries.get(0);
      default -> entries.toArray(NONE);
    };
  }
}
