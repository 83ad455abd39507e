package dev.ductile.draft.frozen;

import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An array. Up to this size, copying it is quicker than changing a tree. */
@SuppressWarnings("serial")
final class SmallList<E extends @Nullable Object> extends FrozenList<E> {
  static final int MAX_SIZE = 128;

  private static final SmallList<?> EMPTY = new SmallList<>(new Object[0]);

  private final @Nullable Object[] elements;

  private SmallList(@Nullable Object[] elements) {
    this.elements = elements;
  }

  @SuppressWarnings("unchecked")
  static <E extends @Nullable Object> SmallList<E> of(Collection<E> elements) {
    return elements.isEmpty()
        ? (SmallList<E>) EMPTY
        : new SmallList<>(elements.toArray(new Object[0]));
  }

  @Override
  public int size() {
    return elements.length;
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"})
  public E get(int index) {
    return (E) elements[Objects.checkIndex(index, elements.length)];
  }

  @Override
  public FrozenList<E> with(int index, E element) {
    @Nullable Object[] next = elements.clone();
    next[index] = element;
    return new SmallList<>(next);
  }

  @Override
  public FrozenList<E> plus(int index, E element) {
    if (elements.length >= MAX_SIZE) {
      return LargeList.of(this).plus(index, element);
    }
    @Nullable Object[] next = Arrays.copyOf(elements, elements.length + 1);
    System.arraycopy(elements, index, next, index + 1, elements.length - index);
    next[index] = element;
    return new SmallList<>(next);
  }

  @Override
  public FrozenList<E> minus(int index) {
    @Nullable Object[] next = Arrays.copyOf(elements, elements.length - 1);
    System.arraycopy(elements, index + 1, next, index, next.length - index);
    return new SmallList<>(next);
  }
}
