package dev.ductile.draft.frozen;

import java.util.AbstractList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Refuses every write, also one that would change nothing. */
abstract class ReadOnlyList<E extends @Nullable Object> extends AbstractList<E> {
  @Override
  public final boolean add(E element) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final boolean addAll(Collection<? extends E> elements) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final boolean addAll(int index, Collection<? extends E> elements) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final boolean remove(@Nullable Object element) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final boolean removeAll(Collection<?> elements) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final boolean retainAll(Collection<?> elements) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final boolean removeIf(Predicate<? super E> condition) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final void clear() {
    throw new UnsupportedOperationException();
  }

  @Override
  public final void replaceAll(UnaryOperator<E> operator) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final void sort(@Nullable Comparator<? super E> order) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final List<E> subList(int from, int to) {
    return Collections.unmodifiableList(super.subList(from, to));
  }
}
