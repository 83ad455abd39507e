package dev.ductile.draft.frozen;

import org.jspecify.annotations.Nullable;

/** An inner node of a {@link Trees tree}. Its children are all leaves, or all branches. */
final class Branch {
  final Object[] children;

  /** For each child, the number of elements in it and in those before it. */
  final int[] ends;

  /** Each child's first element, so that a search need not wait for the children's memory. */
  final @Nullable Object[] firsts;

  private Branch(Object[] children, int[] ends, @Nullable Object[] firsts) {
    this.children = children;
    this.ends = ends;
    this.firsts = firsts;
  }

  static Branch of(Object[] children) {
    Branch branch = new Branch(children, new int[children.length], new Object[children.length]);
    for (int slot = 0, size = 0; slot < children.length; slot++) {
      size += Trees.size(children[slot]);
      branch.ends[slot] = size;
      branch.firsts[slot] = Trees.first(children[slot]);
    }
    return branch;
  }

  int size() {
    return ends[ends.length - 1];
  }

  int start(int slot) {
    return slot == 0 ? 0 : ends[slot - 1];
  }

  /** Returns the child that holds an index, or the last for the index after all. */
  int slotOf(int index) {
    // Children are about equally full, so this is at most a few slots off.
    int slot = Math.min(ends.length - 1, (int) ((float) index / size() * ends.length));
    while (slot < ends.length - 1 && ends[slot] <= index) {
      slot++;
    }
    while (slot > 0 && ends[slot - 1] > index) {
      slot--;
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
    @Nullable Object[] starts = firsts;
    if (firsts[slot] != Trees.first(child)) {
      starts = firsts.clone();
      starts[slot] = Trees.first(child);
    }
    return new Branch(next, counts, starts);
  }
}
