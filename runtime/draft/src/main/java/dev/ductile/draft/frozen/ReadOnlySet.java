package dev.ductile.draft.frozen;

import java.util.AbstractSet;
import java.util.Collection;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Refuses every write, also one that would change nothing. */
abstract class ReadOnlySet<E extends @Nullable Object> extends AbstractSet<E> {
  @Override
  public final boolean add(E element) {
    throw new UnsupportedOperationException();
  }

  @Override
  public final boolean addAll(Collection<? extends E> elements) {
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
}
