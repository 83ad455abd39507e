package dev.ductile.draft.frozen;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable B-tree that counts its elements, so that it serves by index and, if they are in
 * order, by search. A node is a {@link Branch} or a leaf, which is a plain array of elements. A
 * change copies the nodes on one path, and shares all others.
 *
 * <p>All leaves are equally deep. A node has at most {@link #MAX_WIDTH} items and, unless it is the
 * last of its level, at least {@link #MIN_WIDTH}. Only the root may be empty.
 */
@SuppressWarnings(
    "NullAway") // A leaf may hold nulls and a branch does not, but both are split alike.
final class Trees {
  /**
   * Wider nodes are quicker to read and dearer to copy. This many references fill two cache lines.
   */
  static final int MAX_WIDTH = 32;

  static final int MIN_WIDTH = MAX_WIDTH / 4;
  static final Object[] EMPTY = {};

  private Trees() {}

  /** Returns a tree that does not keep the array. */
  static Object of(@Nullable Object[] elements) {
    Object[] level = elements;
    for (boolean leaves = true; ; leaves = false) {
      if (level.length <= MAX_WIDTH) {
        return leaves ? Arrays.copyOf(level, level.length, Object[].class) : Branch.of(level);
      }
      Object[] above = new Object[(level.length - 1) / MAX_WIDTH + 1];
      for (int i = 0, from = 0; i < above.length; i++) {
        int to = (int) ((long) level.length * (i + 1) / above.length);
        above[i] = node(Arrays.copyOfRange(level, from, to, Object[].class), leaves);
        from = to;
      }
      level = above;
    }
  }

  private static Object node(Object[] items, boolean isLeaf) {
    return isLeaf ? items : Branch.of(items);
  }

  private static Object[] itemsOf(Object node) {
    return node instanceof Branch branch ? branch.children : (Object[]) node;
  }

  static int size(Object node) {
    return node instanceof Branch branch ? branch.size() : ((Object[]) node).length;
  }

  static int height(Object node) {
    return node instanceof Branch branch ? 1 + height(branch.children[0]) : 0;
  }

  static @Nullable Object first(Object node) {
    return node instanceof Branch branch ? branch.firsts[0] : ((Object[]) node)[0];
  }

  static @Nullable Object get(Object node, int index) {
    while (node instanceof Branch branch) {
      int slot = branch.slotOf(index);
      index -= branch.start(slot);
      node = branch.children[slot];
    }
    return ((Object[]) node)[index];
  }

  /** Returns an element's index as {@link Arrays#binarySearch} does. */
  static <E> int search(Object node, E wanted, Comparator<? super E> order) {
    int start = 0;
    while (node instanceof Branch branch) {
      // The first child also takes whatever comes before all.
      int found = search(branch.firsts, 1, wanted, order);
      int slot = found >= 0 ? found : ~found - 1;
      start += branch.start(slot);
      node = branch.children[slot];
    }
    Object[] leaf = (Object[]) node;
    // Comparing waits for each element's memory, which looking for the very instance does not.
    for (int index = 0; index < leaf.length; index++) {
      if (leaf[index] == wanted) {
        return start + index;
      }
    }
    int found = search(leaf, 0, wanted, order);
    return found >= 0 ? start + found : found - start;
  }

  @SuppressWarnings("unchecked")
  private static <E> int search(Object[] elements, int low, E wanted, Comparator<? super E> order) {
    for (int high = elements.length - 1; low <= high; ) {
      int middle = (low + high) >>> 1;
      int sign = order.compare(wanted, (E) elements[middle]);
      if (sign == 0) {
        return middle;
      } else if (sign < 0) {
        high = middle - 1;
      } else {
        low = middle + 1;
      }
    }
    return ~low;
  }

  static Object set(Object node, int index, @Nullable Object element) {
    if (node instanceof Branch branch) {
      int slot = branch.slotOf(index);
      return branch.with(slot, set(branch.children[slot], index - branch.start(slot), element), 0);
    }
    Object[] leaf = ((Object[]) node).clone();
    leaf[index] = element;
    return leaf;
  }

  static Object insert(Object root, int index, @Nullable Object element) {
    boolean atEnd = index == size(root);
    Object grown = insert(root, index, element, atEnd);
    return itemsOf(grown).length > MAX_WIDTH ? Branch.of(split(grown, atEnd)) : grown;
  }

  /** The result may be one item too wide, for its parent to split. */
  private static Object insert(Object node, int index, @Nullable Object element, boolean atEnd) {
    if (!(node instanceof Branch branch)) {
      return splice((Object[]) node, index, 0, new Object[] {element});
    }
    int slot = branch.slotOf(index);
    Object child = insert(branch.children[slot], index - branch.start(slot), element, atEnd);
    return itemsOf(child).length > MAX_WIDTH
        ? Branch.of(splice(branch.children, slot, 1, split(child, atEnd)))
        : branch.with(slot, child, 1);
  }

  /** A tree that grows at its end keeps its nodes full. */
  private static Object[] split(Object node, boolean atEnd) {
    Object[] items = itemsOf(node);
    int cut = atEnd ? MAX_WIDTH : items.length / 2;
    boolean isLeaf = !(node instanceof Branch);
    return new Object[] {
      node(Arrays.copyOfRange(items, 0, cut), isLeaf),
      node(Arrays.copyOfRange(items, cut, items.length), isLeaf)
    };
  }

  static Object remove(Object root, int index) {
    Object node = removeBelow(root, index);
    while (node instanceof Branch branch && branch.children.length == 1) {
      node = branch.children[0];
    }
    return node;
  }

  /** The result may be too narrow, for its parent to merge. */
  private static Object removeBelow(Object node, int index) {
    if (!(node instanceof Branch branch)) {
      return splice((Object[]) node, index, 1);
    }
    int slot = branch.slotOf(index);
    Object child = removeBelow(branch.children[slot], index - branch.start(slot));
    int width = itemsOf(child).length;
    if (width == 0) {
      return branch.children.length == 1 ? EMPTY : Branch.of(splice(branch.children, slot, 1));
    } else if (width >= MIN_WIDTH || branch.children.length == 1) {
      return branch.with(slot, child, -1);
    }
    int left = Math.max(0, slot - 1);
    Object[] first = itemsOf(left == slot ? child : branch.children[left]);
    Object[] second = itemsOf(left == slot ? branch.children[slot + 1] : child);
    Object merged = node(splice(first, first.length, 0, second), !(child instanceof Branch));
    Object[] parts =
        first.length + second.length > MAX_WIDTH ? split(merged, false) : new Object[] {merged};
    return Branch.of(splice(branch.children, left, 2, parts));
  }

  private static Object[] splice(Object[] items, int at, int removed, Object... added) {
    Object[] next = new Object[items.length - removed + added.length];
    System.arraycopy(items, 0, next, 0, at);
    System.arraycopy(added, 0, next, at, added.length);
    System.arraycopy(items, at + removed, next, at + added.length, items.length - at - removed);
    return next;
  }

  /** Copies the elements from {@code from} up to {@code to}, the first of them to {@code at}. */
  static void copy(Object node, int from, int to, @Nullable Object[] target, int at) {
    if (!(node instanceof Branch branch)) {
      System.arraycopy(node, from, target, at, to - from);
      return;
    }
    for (int slot = branch.slotOf(from); from < to; slot++) {
      int start = branch.start(slot);
      int end = Math.min(to, branch.ends[slot]);
      copy(branch.children[slot], from - start, end - start, target, at);
      at += end - from;
      from = end;
    }
  }
}
