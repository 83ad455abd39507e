package dev.ductile.draft;

import static java.util.Objects.requireNonNull;

import dev.ductile.draft.frozen.FrozenList;
import dev.ductile.draft.frozen.JdkCopies;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a list draft and its sublists share. A write that finds nothing to do is a write. */
@SuppressWarnings("serial") // Its value is serialized in its place.
abstract class LiveList<E extends @Nullable Object> extends AbstractList<E>
    implements Live, RandomAccess, Serializable {
  final DraftScope scope;

  LiveList(DraftScope scope) {
    this.scope = scope;
  }

  @Override
  public abstract List<E> plain();

  @Override
  public final boolean remove(@Nullable Object element) {
    scope.requireOpen();
    return super.remove(element);
  }

  @Override
  public final boolean removeAll(Collection<?> elements) {
    return removeIf(elements::contains);
  }

  @Override
  public final boolean retainAll(Collection<?> elements) {
    requireNonNull(elements, "elements");
    return removeIf(element -> !elements.contains(element));
  }

  @Override
  public final void replaceAll(UnaryOperator<E> operator) {
    scope.requireOpen();
    super.replaceAll(operator);
  }

  @Override
  public List<E> subList(int from, int to) {
    return new Range<>(scope, super.subList(from, to));
  }

  @Serial
  final Object writeReplace() {
    return JdkCopies.of(plain());
  }

  /** The JDK's sublist, as something that a setter can take at its value. */
  private static final class Range<E extends @Nullable Object> extends LiveList<E> {
    private final List<E> range;

    Range(DraftScope scope, List<E> range) {
      super(scope);
      this.range = range;
    }

    @Override
    public List<E> plain() {
      return FrozenList.copyOf(range);
    }

    @Override
    public int size() {
      return range.size();
    }

    @Override
    public E get(int index) {
      return range.get(index);
    }

    @Override
    public E set(int index, E element) {
      return range.set(index, element);
    }

    @Override
    public void add(int index, E element) {
      range.add(index, element);
    }

    @Override
    public boolean addAll(Collection<? extends E> elements) {
      return addAll(size(), elements);
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> elements) {
      scope.requireOpen();
      return range.addAll(index, new ArrayList<>(elements));
    }

    @Override
    public E remove(int index) {
      return range.remove(index);
    }

    @Override
    public boolean removeIf(Predicate<? super E> condition) {
      scope.requireOpen();
      return range.removeIf(condition);
    }

    @Override
    public void clear() {
      range.clear();
    }

    @Override
    public Iterator<E> iterator() {
      return range.iterator();
    }

    @Override
    public ListIterator<E> listIterator(int index) {
      return range.listIterator(index);
    }

    @Override
    public Spliterator<E> spliterator() {
      return range.spliterator();
    }

    @Override
    public List<E> subList(int from, int to) {
      return new Range<>(scope, range.subList(from, to));
    }
  }
}
