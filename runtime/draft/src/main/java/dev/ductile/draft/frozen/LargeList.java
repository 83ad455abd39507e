package dev.ductile.draft.frozen;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/** A balanced tree, which inserts and removes anywhere in logarithmic time. */
@SuppressWarnings("serial")
final class LargeList<E extends @Nullable Object> extends FrozenList<E> {
  private final PVector<E> tree;

  /** Where this most likely differs from the version before it. */
  private final int lastWritten;

  private LargeList(PVector<E> tree, int lastWritten) {
    this.tree = tree;
    this.lastWritten = lastWritten;
  }

  static <E extends @Nullable Object> LargeList<E> of(Collection<E> elements) {
    return new LargeList<>(TreePVector.<E>empty().plusAll(elements), 0);
  }

  @Override
  public int size() {
    return tree.size();
  }

  @Override
  public E get(int index) {
    return tree.get(Objects.checkIndex(index, size()));
  }

  @Override
  public Iterator<E> iterator() {
    return tree.iterator();
  }

  @Override
  public int indexOf(@Nullable Object wanted) {
    int index = 0;
    for (E element : tree) {
      if (Objects.equals(wanted, element)) {
        return index;
      }
      index++;
    }
    return -1;
  }

  @Override
  public FrozenList<E> with(int index, E element) {
    return new LargeList<>(tree.with(index, element), index);
  }

  @Override
  public FrozenList<E> plus(int index, E element) {
    return new LargeList<>(tree.plus(index, element), index);
  }

  @Override
  public FrozenList<E> minus(int index) {
    PVector<E> next = tree.minus(index);
    // At half, so that a size that goes up and down by one is not converted each time.
    return next.size() <= SmallList.MAX_SIZE / 2
        ? SmallList.of(next)
        : new LargeList<>(next, Math.min(index, next.size() - 1));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    if (object == this) {
      return true;
    }
    if (!(object instanceof List<?> other) || other.size() != size()) {
      return false;
    }
    if (other instanceof LargeList<?> version
        && (differsAt(lastWritten, other) || differsAt(version.lastWritten, other))) {
      return false;
    }
    Iterator<?> theirs = other.iterator();
    for (E element : tree) {
      if (!theirs.hasNext() || !Objects.equals(element, theirs.next())) {
        return false;
      }
    }
    return true;
  }

  private boolean differsAt(int index, List<?> other) {
    return !Objects.equals(get(index), other.get(index));
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }
}
