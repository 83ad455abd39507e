package dev.ductile.draft.frozen;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * A stretch in which two lists may differ: the elements from {@code from} up to {@code to} of the
 * first stand against those from {@code otherFrom} up to {@code otherTo} of the second. Outside
 * their gaps the two hold the same instances.
 */
public record Gap(int from, int to, int otherFrom, int otherTo) {
  /** Up to this many nodes, scanning them is quicker than hashing them. */
  private static final int MAX_SCANNED = 128;

  /** Neighbouring nodes of one level. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Row(Object[] nodes, int[] ends, int offset, int height) {
    static Row of(Object root) {
      return new Row(new Object[] {root}, new int[] {Trees.size(root)}, 0, Trees.height(root));
    }

    int start(int slot) {
      return offset + (slot == 0 ? 0 : ends[slot - 1]);
    }

    /** Returns the children of the nodes from {@code from} up to {@code to}. */
    Row below(int from, int to) {
      if (to - from == 1) {
        Branch only = (Branch) nodes[from];
        return new Row(only.children, only.ends, start(from), height - 1);
      }
      int count = 0;
      for (int slot = from; slot < to; slot++) {
        count += ((Branch) nodes[slot]).children.length;
      }
      Row row = new Row(new Object[count], new int[count], start(from), height - 1);
      for (int slot = from, at = 0; slot < to; slot++) {
        Branch branch = (Branch) nodes[slot];
        for (int child = 0; child < branch.children.length; child++, at++) {
          row.nodes[at] = branch.children[child];
          row.ends[at] = start(slot) - row.offset + branch.ends[child];
        }
      }
      return row;
    }
  }

  /** Returns the gaps in order. The time follows their length, not that of the lists. */
  public static List<Gap> between(FrozenList<?> list, FrozenList<?> other) {
    Row mine = Row.of(list.root);
    Row theirs = Row.of(other.root);
    while (mine.height > theirs.height) {
      mine = mine.below(0, mine.nodes.length);
    }
    while (theirs.height > mine.height) {
      theirs = theirs.below(0, theirs.nodes.length);
    }
    List<Gap> gaps = new ArrayList<>(2);
    find(mine, theirs, gaps);
    return gaps;
  }

  /** Edits never reorder or repeat a node, so the first match is the right one. */
  private static void find(Row mine, Row theirs, List<Gap> gaps) {
    IdentityHashMap<Object, Integer> slots =
        theirs.nodes.length > MAX_SCANNED ? slotsOf(theirs) : null;
    int from = 0;
    int otherFrom = 0;
    for (int slot = 0; slot < mine.nodes.length; slot++) {
      Object node = mine.nodes[slot];
      if (slot == from && otherFrom < theirs.nodes.length && node == theirs.nodes[otherFrom]) {
        from++;
        otherFrom++;
        continue;
      }
      int match =
          slots == null ? scan(theirs.nodes, otherFrom, node) : slots.getOrDefault(node, -1);
      if (match >= otherFrom) {
        descend(mine, from, slot, theirs, otherFrom, match, gaps);
        from = slot + 1;
        otherFrom = match + 1;
      }
    }
    descend(mine, from, mine.nodes.length, theirs, otherFrom, theirs.nodes.length, gaps);
  }

  private static void descend(
      Row mine, int from, int to, Row theirs, int otherFrom, int otherTo, List<Gap> gaps) {
    if (from < to && otherFrom < otherTo && mine.height > 0) {
      find(mine.below(from, to), theirs.below(otherFrom, otherTo), gaps);
    } else if (to - from == 1 && otherTo - otherFrom == 1) {
      addTrimmed(
          (Object[]) mine.nodes[from],
          mine.start(from),
          (Object[]) theirs.nodes[otherFrom],
          theirs.start(otherFrom),
          gaps);
    } else if (from < to || otherFrom < otherTo) {
      gaps.add(
          new Gap(
              mine.start(from), mine.start(to), theirs.start(otherFrom), theirs.start(otherTo)));
    }
  }

  /** The usual edit changes one leaf, and leaves most of that as it was. */
  private static void addTrimmed(
      Object[] mine, int offset, Object[] theirs, int otherOffset, List<Gap> gaps) {
    int shorter = Math.min(mine.length, theirs.length);
    int head = 0;
    while (head < shorter && mine[head] == theirs[head]) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && mine[mine.length - 1 - tail] == theirs[theirs.length - 1 - tail]) {
      tail++;
    }
    gaps.add(
        new Gap(
            offset + head,
            offset + mine.length - tail,
            otherOffset + head,
            otherOffset + theirs.length - tail));
  }

  private static int scan(Object[] nodes, int from, Object node) {
    for (int slot = from; slot < nodes.length; slot++) {
      if (nodes[slot] == node) {
        return slot;
      }
    }
    return -1;
  }

  private static IdentityHashMap<Object, Integer> slotsOf(Row row) {
    IdentityHashMap<Object, Integer> slots = new IdentityHashMap<>(row.nodes.length);
    for (int slot = 0; slot < row.nodes.length; slot++) {
      slots.put(row.nodes[slot], slot);
    }
    return slots;
  }
}
