package dev.ductile.draft.frozen;

import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;
import org.pcollections.AbstractUnmodifiableList;

/** A list that is changed by making another version of it. */
@SuppressWarnings("serial") // A copy is serialized in its place.
public abstract class FrozenList<E extends @Nullable Object> extends AbstractUnmodifiableList<E>
    implements RandomAccess, Serializable {
  FrozenList() {}

  /** Returns the list itself, if it is frozen. */
  public static <E extends @Nullable Object> FrozenList<E> copyOf(Collection<E> elements) {
    if (elements instanceof FrozenList<E> frozen) {
      return frozen;
    }
    return elements.size() > SmallList.MAX_SIZE ? LargeList.of(elements) : SmallList.of(elements);
  }

  public abstract FrozenList<E> with(int index, E element);

  public abstract FrozenList<E> plus(int index, E element);

  public abstract FrozenList<E> minus(int index);

  @Override
  public Spliterator<E> spliterator() {
    return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.IMMUTABLE);
  }

  @Serial
  final Object writeReplace() {
    return JdkCopies.of(this);
  }
}
