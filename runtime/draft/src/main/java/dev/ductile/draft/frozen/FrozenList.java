package dev.ductile.draft.frozen;

import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A list that is changed by making another version of it, in O(log n). */
@SuppressWarnings("serial") // A copy is serialized in its place.
public final class FrozenList<E extends @Nullable Object> extends ReadOnlyList<E>
    implements RandomAccess, Serializable {
  private static final FrozenList<?> EMPTY = new FrozenList<>(Trees.EMPTY);

  final Object root;

  private FrozenList(Object root) {
    this.root = root;
  }

  /** Returns the list itself, if it is frozen. */
  public static <E extends @Nullable Object> FrozenList<E> copyOf(Collection<E> elements) {
    return elements instanceof FrozenList<E> frozen ? frozen : FrozenList.<E>of(elements.toArray());
  }

  /** Returns a copy of an array, which must hold only instances of {@code E}. */
  @SuppressWarnings("unchecked")
  public static <E extends @Nullable Object> FrozenList<E> of(@Nullable Object[] elements) {
    return elements.length == 0 ? (FrozenList<E>) EMPTY : new FrozenList<E>(Trees.of(elements));
  }

  public FrozenList<E> with(int index, E element) {
    return new FrozenList<>(Trees.set(root, index, element));
  }

  public FrozenList<E> plus(int index, E element) {
    return new FrozenList<>(Trees.insert(root, index, element));
  }

  public FrozenList<E> minus(int index) {
    return new FrozenList<>(Trees.remove(root, index));
  }

  /** Searches a list that is in this order, as {@link Collections#binarySearch} does. */
  public int search(E wanted, Comparator<? super E> order) {
    return Trees.search(root, wanted, order);
  }

  @Override
  public int size() {
    return Trees.size(root);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"})
  public E get(int index) {
    return (E) Trees.get(root, Objects.checkIndex(index, size()));
  }

  @Override
  public Iterator<E> iterator() {
    return iterator(0, size());
  }

  public Iterator<E> iterator(int from, int to) {
    return new TreeIterator<>(root, from, to);
  }

  @Override
  @SuppressWarnings("NullAway")
  public Object[] toArray() {
    return toArray(0, size());
  }

  public @Nullable Object[] toArray(int from, int to) {
    @Nullable Object[] elements = new Object[to - from];
    if (from < to) {
      Trees.copy(root, from, to, elements, 0);
    }
    return elements;
  }

  @Override
  public int indexOf(@Nullable Object wanted) {
    int index = 0;
    for (E element : this) {
      if (Objects.equals(wanted, element)) {
        return index;
      }
      index++;
    }
    return -1;
  }

  @Override
  public Spliterator<E> spliterator() {
    return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.IMMUTABLE);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    Object other = object instanceof FrozenList ? object : StandIn.plain(object);
    if (other instanceof FrozenList<?> version) {
      return matches(version, Objects::equals);
    }
    return other instanceof List<?> list
        && size() == list.size()
        && match(iterator(), list.iterator(), Objects::equals);
  }

  /** Compares index by index, each pair at most once, and skips what the two share in one place. */
  public boolean matches(
      FrozenList<?> other, BiPredicate<@Nullable Object, @Nullable Object> alike) {
    if (root == other.root || size() != other.size()) {
      return root == other.root;
    } else if (!(root instanceof Branch)) {
      return match(iterator(), other.iterator(), alike);
    }
    int from = -1;
    for (Gap gap : Gap.between(this, other)) {
      // After a gap of unequal lengths the lists are shifted, until a later one makes up for it.
      from = from < 0 ? gap.from() : from;
      if (gap.to() == gap.otherTo()) {
        if (!match(iterator(from, gap.to()), other.iterator(from, gap.to()), alike)) {
          return false;
        }
        from = -1;
      }
    }
    return true;
  }

  private static boolean match(
      Iterator<?> mine, Iterator<?> theirs, BiPredicate<@Nullable Object, @Nullable Object> alike) {
    while (mine.hasNext()) {
      if (!theirs.hasNext() || !alike.test(mine.next(), theirs.next())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }

  @Serial
  private Object writeReplace() {
    return JdkCopies.of(this);
  }
}
