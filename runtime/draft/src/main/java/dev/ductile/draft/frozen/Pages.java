package dev.ductile.draft.frozen;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pcollections.TreePMap;

/**
 * A large map's entries in insertion order. Each has a place, which is never used again. They lie
 * in pages, so that iterating mostly reads arrays, and the tree is small enough to stay in cache.
 */
final class Pages {
  private static final int PLACES_PER_PAGE = 16;
  private static final @Nullable Object[] BLANK = new Object[2 * PLACES_PER_PAGE];

  static final Pages EMPTY = new Pages(TreePMap.empty());

  private final TreePMap<Long, @Nullable Object[]> byNumber;

  private Pages(TreePMap<Long, @Nullable Object[]> byNumber) {
    this.byNumber = byNumber;
  }

  private static int offsetOf(long place) {
    return 2 * (int) (place % PLACES_PER_PAGE);
  }

  private @Nullable Object[] copyOfPage(long place) {
    @Nullable Object[] page = byNumber.get(place / PLACES_PER_PAGE);
    return (page == null ? BLANK : page).clone();
  }

  /** A place that is taken keeps its key. */
  Pages with(long place, @Nullable Object key, @Nullable Object value) {
    @Nullable Object[] page = copyOfPage(place);
    int at = offsetOf(place);
    if (page[at] == null) {
      page[at] = Nulls.mask(key);
    }
    page[at + 1] = value;
    return new Pages(byNumber.plus(place / PLACES_PER_PAGE, page));
  }

  Pages without(long place) {
    @Nullable Object[] page = copyOfPage(place);
    Arrays.fill(page, offsetOf(place), offsetOf(place) + 2, null);
    long number = place / PLACES_PER_PAGE;
    return new Pages(
        Arrays.equals(BLANK, page) ? byNumber.minus(number) : byNumber.plus(number, page));
  }

  <K extends @Nullable Object, V extends @Nullable Object> Iterator<Map.Entry<K, V>> entries() {
    return new PairIterator<>(BLANK, byNumber.values().iterator());
  }
}
