package dev.ductile.draft.frozen;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks a {@link Trees tree}, and goes down from its root once for each leaf. */
final class TreeIterator<E extends @Nullable Object> implements Iterator<E> {
  private final Object root;
  private final int end;
  private @Nullable Object[] leaf = {};
  private int inLeaf;
  private int index;

  TreeIterator(Object root, int from, int end) {
    this.root = root;
    this.index = from;
    this.end = end;
  }

  @Override
  public boolean hasNext() {
    return index < end;
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"})
  public E next() {
    if (index >= end) {
      throw new NoSuchElementException();
    } else if (inLeaf == leaf.length) {
      findLeaf();
    }
    index++;
    return (E) leaf[inLeaf++];
  }

  private void findLeaf() {
    Object node = root;
    inLeaf = index;
    while (node instanceof Branch branch) {
      int slot = branch.slotOf(inLeaf);
      inLeaf -= branch.start(slot);
      node = branch.children[slot];
    }
    leaf = (@Nullable Object[]) node;
  }
}
