package dev.ductile.draft.frozen;

import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hash table whose array is a persistent vector of pages. It grows by splitting one page at a
 * time, as linear hashing does, so no insertion copies it.
 */
final class Buckets {
  private static final int BUCKETS_PER_ENTRY = 2;

  /**
   * An edit copies a page, and a look-up waits on memory at each level of the vector. With pages of
   * 128 buckets, the vector of a map of 50,000 has two levels, which stay in the processor's cache.
   */
  private static final int PAGE_BITS = 7;

  private static final int PAGE_SIZE = 1 << PAGE_BITS;

  /** An edit looks its key up a few times, and should not make a directory. */
  private static final int FREE_LOOK_UPS = 32;

  /** The first entry of each bucket. An only page may be shorter, by a power of two. */
  private final Vector<@Nullable PlacedEntry[]> pages;

  /** The same pages, quicker to reach, once this version has had enough look-ups to pay for it. */
  private volatile @Nullable List<@Nullable PlacedEntry[]> directory;

  /** Threads may lose each other's counts, which only delays the directory. */
  private int lookUps;

  private Buckets(Vector<@Nullable PlacedEntry[]> pages) {
    this.pages = pages;
  }

  /** The entries' keys must differ. */
  static Buckets of(List<PlacedEntry> entries) {
    int buckets = BUCKETS_PER_ENTRY * Math.max(1, entries.size());
    int length = Math.min(PAGE_SIZE, Integer.highestOneBit(buckets - 1) << 1);
    List<@Nullable PlacedEntry[]> pages = new ArrayList<>();
    while (pages.size() * length < buckets) {
      pages.add(new PlacedEntry[length]);
    }
    for (PlacedEntry entry : entries) {
      add(entry, pages.get(pageOf(entry.hash, pages.size())));
    }
    return new Buckets(Vector.ofAll(pages));
  }

  /** A hash whose page is yet to be split off goes by one bit less. */
  private static int pageOf(int hash, int count) {
    int high = hash >>> PAGE_BITS;
    int mask = (int) (0xFFFF_FFFFL >>> Integer.numberOfLeadingZeros(count - 1));
    // The sign bit stands in for a branch that no processor could predict.
    int unsplit = (count - 1 - (high & mask)) >>> 31;
    return high & (mask >>> unsplit);
  }

  private static int bucketOf(int hash, @Nullable PlacedEntry[] page) {
    return hash & (page.length - 1);
  }

  private static void add(PlacedEntry entry, @Nullable PlacedEntry[] page) {
    int bucket = bucketOf(entry.hash, page);
    page[bucket] = entry.before(page[bucket]);
  }

  @Nullable PlacedEntry find(@Nullable Object key) {
    int hash = PlacedEntry.hashOf(key);
    List<@Nullable PlacedEntry[]> known = directory;
    @Nullable PlacedEntry[] page =
        known == null ? pageInVector(hash) : known.get(pageOf(hash, known.size()));
    PlacedEntry entry = page[bucketOf(hash, page)];
    while (entry != null && !entry.isFor(key, hash)) {
      entry = entry.next;
    }
    return entry;
  }

  private @Nullable PlacedEntry[] pageInVector(int hash) {
    if (++lookUps > FREE_LOOK_UPS + pages.length()) {
      directory = pages.toJavaList();
    }
    return pages.get(pageOf(hash, pages.length()));
  }

  /** Adds the entry, instead of any that has its place in the order. */
  Buckets with(PlacedEntry entry) {
    return replace(entry, true);
  }

  Buckets without(PlacedEntry entry) {
    return replace(entry, false);
  }

  private Buckets replace(PlacedEntry entry, boolean stays) {
    int index = pageOf(entry.hash, pages.length());
    @Nullable PlacedEntry[] page = pages.get(index).clone();
    int bucket = bucketOf(entry.hash, page);
    PlacedEntry others = othersThan(entry.place, page[bucket]);
    page[bucket] = stays ? entry.before(others) : others;
    return new Buckets(pages.update(index, page));
  }

  /** Copies only the entries that stand before the one it leaves out. */
  private static @Nullable PlacedEntry othersThan(int place, @Nullable PlacedEntry first) {
    PlacedEntry leftOut = first;
    while (leftOut != null && leftOut.place != place) {
      leftOut = leftOut.next;
    }
    if (leftOut == null) {
      return first;
    }
    PlacedEntry rest = leftOut.next;
    for (PlacedEntry entry = first; entry != null && entry.place != place; entry = entry.next) {
      rest = entry.before(rest);
    }
    return rest;
  }

  /** The size is at most one more than it last had room for. */
  Buckets withRoomFor(int size) {
    int count = pages.length();
    int length = count == 1 ? pages.get(0).length : PAGE_SIZE;
    if (size <= count * (length / BUCKETS_PER_ENTRY)) {
      return this;
    }
    if (length < PAGE_SIZE) {
      return new Buckets(pages.update(0, pageFrom(pages.get(0), 0, 1, 2 * length)));
    }
    int split = count - Integer.highestOneBit(count);
    @Nullable PlacedEntry[] both = pages.get(split);
    return new Buckets(
        pages
            .update(split, pageFrom(both, split, count + 1, length))
            .append(pageFrom(both, count, count + 1, length)));
  }

  /** Returns a new page with those entries of the old one that belong at {@code index}. */
  private static @Nullable PlacedEntry[] pageFrom(
      @Nullable PlacedEntry[] old, int index, int count, int length) {
    @Nullable PlacedEntry[] page = new PlacedEntry[length];
    for (PlacedEntry first : old) {
      for (PlacedEntry entry = first; entry != null; entry = entry.next) {
        if (pageOf(entry.hash, count) == index) {
          add(entry, page);
        }
      }
    }
    return page;
  }
}
