package dev.ductile.draft.frozen;

import org.jspecify.annotations.Nullable;

/** An inner node of a {@link Trees tree}. Its children are all leaves, or all branches. */
final class Branch {
  final Object[] children;

  /** For each child, the number of elements in it and in those before it. */
  final int[] ends;

  /** The first element below, which a search compares with. */
  final @Nullable Object first;

  Branch(Object[] children, int[] ends) {
    this.children = children;
    this.ends = ends;
    this.first = Trees.first(children[0]);
  }

  static Branch of(Object[] children) {
    int[] ends = new int[children.length];
    for (int slot = 0, size = 0; slot < ends.length; slot++) {
      size += Trees.size(children[slot]);
      ends[slot] = size;
    }
    return new Branch(children, ends);
  }

  int size() {
    return ends[ends.length - 1];
  }

  int start(int slot) {
    return slot == 0 ? 0 : ends[slot - 1];
  }

  /** Returns the child that holds an index, or the last for the index after all. */
  int slotOf(int index) {
    int slot = 0;
    for (int step = Trees.MAX_WIDTH / 2; step > 0; step /= 2) {
      if (slot + step < ends.length && ends[slot + step - 1] <= index) {
        slot += step;
      }
    }
    return slot;
  }

  /** Returns a copy with another child, which has {@code growth} more elements. */
  Branch with(int slot, Object child, int growth) {
    Object[] next = children.clone();
    next[slot] = child;
    int[] counts = growth == 0 ? ends : ends.clone();
    for (int i = slot; growth != 0 && i < counts.length; i++) {
      counts[i] += growth;
    }
    return new Branch(next, counts);
  }
}
