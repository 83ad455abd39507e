package dev.ductile.draft.frozen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a map's entries by key. A node is an array of 64 nodes, chosen by the next six bits of the
 * hash, or a page: a small hash table with linear probing. A page that outgrows its limit becomes a
 * node, so no change rebuilds more than one page.
 *
 * <p>{@link Trees} would need a search at each level, where this needs one array access.
 */
// A page has nulls and a node has none, but both are arrays of objects.
@SuppressWarnings({"NullAway", "ReferenceEquality"})
final class HashTrie {
  private static final int BITS = 6;
  private static final int WIDTH = 1 << BITS;
  private static final int MAX_PAGE_ENTRIES = 64;

  private static final int MIN_SLOTS_PER_ENTRY = 2;

  private static final PlacedEntry<?, ?>[] EMPTY_PAGE = new PlacedEntry<?, ?>[1];

  private HashTrie() {}

  /**
   * Multiplying by the golden ratio lets every bit of the code reach the high ones, which go first.
   */
  static int hashOf(@Nullable Object key) {
    return (key == null ? 0 : key.hashCode()) * 0x9E3779B9;
  }

  private static int slotOf(int bits, int length) {
    return (int) (((bits & 0xFFFF_FFFFL) * length) >>> 32);
  }

  /** Returns the hash without the bits that the levels above have used. */
  private static int bitsOf(PlacedEntry<?, ?> entry, int used) {
    return (int) ((long) entry.hash << used);
  }

  static @Nullable PlacedEntry<?, ?> find(Object[] node, @Nullable Object key, int hash) {
    int bits = hash;
    // Two levels serve 260,000 entries. Outside the loop, they make a look-up quicker.
    if (isInner(node)) {
      node = childOf(node, bits);
      bits <<= BITS;
      if (isInner(node)) {
        node = childOf(node, bits);
        for (bits <<= BITS; isInner(node); bits <<= BITS) {
          node = childOf(node, bits);
        }
      }
    }

    var page = (PlacedEntry<?, ?>[]) node;
    int slot = slotOf(bits, page.length);
    PlacedEntry<?, ?> entry;
    while ((entry = page[slot]) != null && !entry.isFor(key, hash)) {
      slot = (slot + 1) & (page.length - 1);
    }
    return entry;
  }

  /** Cheaper than instanceof, which would also look for subtypes. */
  private static boolean isInner(Object[] node) {
    return node.getClass() == Object[][].class;
  }

  private static Object[] childOf(Object[] node, int bits) {
    return ((Object[][]) node)[bits >>> (Integer.SIZE - BITS)];
  }

  /** The entries' keys must differ. */
  static Object[] of(List<? extends PlacedEntry<?, ?>> entries, int used) {
    if (entries.isEmpty()) {
      return EMPTY_PAGE;
    } else if (entries.size() <= MAX_PAGE_ENTRIES || used >= Integer.SIZE) {
      var page =
          new PlacedEntry<?, ?>
              [Integer.highestOneBit(entries.size() * MIN_SLOTS_PER_ENTRY - 1) * 2];
      entries.forEach(entry -> page[slotHolding(null, page, bitsOf(entry, used))] = entry);
      return page;
    }
    List<List<PlacedEntry<?, ?>>> parts = new ArrayList<>();
    for (int slot = 0; slot < WIDTH; slot++) {
      parts.add(new ArrayList<>());
    }
    entries.forEach(entry -> parts.get(slotOf(bitsOf(entry, used), WIDTH)).add(entry));
    Object[][] node = new Object[WIDTH][];
    Arrays.setAll(node, slot -> of(parts.get(slot), used + BITS));
    return node;
  }

  private static int slotHolding(@Nullable PlacedEntry<?, ?> entry, Object[] page, int bits) {
    int slot = slotOf(bits, page.length);
    while (page[slot] != entry) {
      slot = (slot + 1) & (page.length - 1);
    }
    return slot;
  }

  /** Puts one entry in place of another of the same key. Either may be null. */
  static Object[] replace(
      Object[] node, @Nullable PlacedEntry<?, ?> old, @Nullable PlacedEntry<?, ?> next, int used) {
    int bits = bitsOf(old != null ? old : next, used);
    if (node instanceof PlacedEntry<?, ?>[] page) {
      return replaceInPage(page, old, next, used, bits);
    }
    int slot = slotOf(bits, WIDTH);
    Object[] copy = node.clone();
    copy[slot] = replace((Object[]) node[slot], old, next, used + BITS);
    return copy[slot] == EMPTY_PAGE && Arrays.stream(copy).allMatch(each -> each == EMPTY_PAGE)
        ? EMPTY_PAGE
        : copy;
  }

  private static Object[] replaceInPage(
      PlacedEntry<?, ?>[] page,
      @Nullable PlacedEntry<?, ?> old,
      @Nullable PlacedEntry<?, ?> next,
      int used,
      int bits) {
    if (next != null && (old != null || (countOf(page) + 1) * MIN_SLOTS_PER_ENTRY <= page.length)) {
      Object[] copy = page.clone();
      copy[slotHolding(old, page, bits)] = next;
      return copy;
    }
    // A removal would leave a hole in a run of probes, so it too places the entries anew.
    List<PlacedEntry<?, ?>> entries = new ArrayList<>();
    for (PlacedEntry<?, ?> entry : page) {
      if (entry != null && entry != old) {
        entries.add(entry);
      }
    }
    if (next != null) {
      entries.add(next);
    }
    return of(entries, used);
  }

  private static int countOf(Object[] page) {
    int count = 0;
    for (Object entry : page) {
      count += entry == null ? 0 : 1;
    }
    return count;
  }
}
