package dev.ductile.draft;

import dev.ductile.draft.frozen.FrozenList;
import dev.ductile.draft.frozen.Gap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fewest removals and additions that turn one array into another, by Myers' algorithm. A
 * path takes a step right for a removal, a step down for an addition, and a free diagonal one for
 * an element that stays. Diagonal k holds the points where {@code x - y = k}.
 */
final class ShortestEdit {
  /** The search takes the square of this in memory, and at worst this times the length in time. */
  private static final int MAX_EDITS = 256;

  private final @Nullable Object[] before;
  private final @Nullable Object[] after;
  private int start;
  private int endBefore;
  private int endAfter;

  /** For each number of edits, the furthest x on each diagonal that it reaches. */
  private final List<int[]> reach = new ArrayList<>();

  private ShortestEdit(@Nullable Object[] before, @Nullable Object[] after) {
    this.before = before;
    this.after = after;
    endBefore = before.length;
    endAfter = after.length;
    while (start < endBefore && start < endAfter && Values.same(before[start], after[start])) {
      start++;
    }
    while (start < endBefore
        && start < endAfter
        && Values.same(before[endBefore - 1], after[endAfter - 1])) {
      endBefore--;
      endAfter--;
    }
  }

  /** Adds the changes, for arrays that begin at {@code offset} in the later list. */
  static <E extends @Nullable Object> void find(
      @Nullable Object[] before,
      @Nullable Object[] after,
      int offset,
      List<ListChange<E>> changes) {
    for (Gap gap : new ShortestEdit(before, after).gaps()) {
      changes.add(
          new ListChange<E>(
              offset + gap.otherFrom(),
              FrozenList.<E>of(Arrays.copyOfRange(before, gap.from(), gap.to())),
              FrozenList.<E>of(Arrays.copyOfRange(after, gap.otherFrom(), gap.otherTo()))));
    }
  }

  private Collection<Gap> gaps() {
    if (start == endBefore && start == endAfter) {
      return List.of();
    }
    boolean searched =
        start < endBefore
            && start < endAfter
            && Math.abs(endBefore - endAfter) <= MAX_EDITS
            && search();
    return searched ? traceBack() : List.of(new Gap(start, endBefore, start, endAfter));
  }

  private boolean search() {
    for (int edits = 0; edits <= MAX_EDITS; edits++) {
      int[] furthest = new int[edits + 1];
      reach.add(furthest);
      for (int k = -edits; k <= edits; k += 2) {
        int x =
            edits == 0
                ? start
                : isAddition(edits, k) ? reached(edits - 1, k + 1) : reached(edits - 1, k - 1) + 1;
        while (x < endBefore && x - k < endAfter && Values.same(before[x], after[x - k])) {
          x++;
        }
        furthest[(k + edits) / 2] = x;
        if (x >= endBefore && x - k >= endAfter) {
          return true;
        }
      }
    }
    return false;
  }

  private int reached(int edits, int k) {
    return reach.get(edits)[(k + edits) / 2];
  }

  private boolean isAddition(int edits, int k) {
    return k == -edits || (k != edits && reached(edits - 1, k - 1) < reached(edits - 1, k + 1));
  }

  /** Follows the path from its end, and joins the edits that touch. */
  private Collection<Gap> traceBack() {
    Deque<Gap> gaps = new ArrayDeque<>();
    int k = endBefore - endAfter;
    for (int edits = reach.size() - 1; edits > 0; edits--) {
      boolean added = isAddition(edits, k);
      k += added ? 1 : -1;
      int x = reached(edits - 1, k);
      int y = x - k;
      Gap gap = new Gap(x, added ? x : x + 1, y, added ? y + 1 : y);
      Gap next = gaps.peekFirst();
      if (next != null && next.from() == gap.to() && next.otherFrom() == gap.otherTo()) {
        gap = new Gap(x, next.to(), y, next.otherTo());
        gaps.removeFirst();
      }
      gaps.addFirst(gap);
    }
    return gaps;
  }
}
