package dev.ductile.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The drafts of a list's elements, in the order of their indexes, which follow the list. */
final class ElementDrafts<D extends @Nullable Object> {
  private final List<D> drafts = new ArrayList<>(2);
  private int[] indexes = new int[2];

  int count() {
    return drafts.size();
  }

  int index(int position) {
    return indexes[position];
  }

  D draft(int position) {
    return drafts.get(position);
  }

  /** Returns the position of an index's draft, or a negative number. */
  int find(int index) {
    return Arrays.binarySearch(indexes, 0, count(), index);
  }

  private int firstFrom(int index) {
    int position = find(index);
    return position < 0 ? ~position : position;
  }

  void add(int index, D draft) {
    int position = firstFrom(index);
    if (count() == indexes.length) {
      indexes = Arrays.copyOf(indexes, 2 * count());
    }
    System.arraycopy(indexes, position, indexes, position + 1, count() - position);
    indexes[position] = index;
    drafts.add(position, draft);
  }

  /** The elements from {@code from} up to {@code to} gave way to {@code added} others. */
  void splice(int from, int to, int added) {
    int first = firstFrom(from);
    int end = firstFrom(to);
    System.arraycopy(indexes, end, indexes, first, count() - end);
    drafts.subList(first, end).clear();
    int shift = added - (to - from);
    for (int position = first; shift != 0 && position < count(); position++) {
      indexes[position] += shift;
    }
  }

  void remove(BitSet removed) {
    int kept = 0;
    int shift = 0;
    int next = removed.nextSetBit(0);
    for (int position = 0; position < count(); position++) {
      int index = indexes[position];
      for (; next >= 0 && next < index; next = removed.nextSetBit(next + 1)) {
        shift++;
      }
      if (next != index) {
        indexes[kept] = index - shift;
        drafts.set(kept++, drafts.get(position));
      }
    }
    drafts.subList(kept, count()).clear();
  }
}
