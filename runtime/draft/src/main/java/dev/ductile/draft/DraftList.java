package dev.ductile.draft;

import static java.util.Objects.requireNonNull;

import dev.ductile.draft.frozen.FrozenList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A list that reads its base until the first change, and from then on its latest version. */
@SuppressWarnings("serial") // Its value is serialized in its place.
class DraftList<E extends @Nullable Object> extends LiveList<E> {
  private final Versioned<List<E>> version;

  DraftList(DraftScope scope, List<E> base) {
    super(scope);
    List<E> value = Values.of(base);
    this.version =
        new Versioned<>(base, value instanceof RandomAccess ? value : new ArrayList<>(value));
  }

  /**
   * Hears that the elements from {@code from} up to {@code to} gave way to {@code count} others.
   */
  void spliced(int from, int to, int count) {}

  /** Stores what the drafts of its contents have become. */
  void settle() {}

  /** Hears that the elements at these indexes were removed. */
  void removed(BitSet indexes) {}

  @Override
  public final List<E> value() {
    settle();
    return version.baseOrCurrent();
  }

  @Override
  public final List<E> plain() {
    settle();
    return version.current();
  }

  private void become(List<E> next) {
    version.become(next);
  }

  final List<E> stored() {
    return version.current();
  }

  /** Returns an element without what its draft may have changed. */
  final E stored(int index) {
    return version.current().get(Objects.checkIndex(index, size()));
  }

  final void store(int index, E element) {
    if (Values.differ(stored(index), element)) {
      become(FrozenList.copyOf(version.current()).with(index, Values.of(element)));
    }
  }

  @Override
  public final int size() {
    return version.current().size();
  }

  @Override
  public E get(int index) {
    return stored(index);
  }

  @Override
  public final Object[] toArray() {
    return plain().toArray(new Object[0]);
  }

  @Override
  public final E set(int index, E element) {
    scope.requireOpen();
    E old = get(index);
    store(index, element);
    spliced(index, index + 1, 1);
    return old;
  }

  @Override
  public final void add(int index, E element) {
    addAll(index, Collections.singletonList(element));
  }

  @Override
  public final boolean addAll(Collection<? extends E> elements) {
    return addAll(size(), elements);
  }

  @Override
  public final boolean addAll(int index, Collection<? extends E> elements) {
    scope.requireOpen();
    Objects.checkIndex(index, size() + 1);
    // A copy, since they may be this list or a view of it.
    List<E> added = new ArrayList<>(elements);
    if (added.isEmpty()) {
      return false;
    }
    added.replaceAll(Values::of);
    FrozenList<E> next = FrozenList.copyOf(version.current());
    for (int i = 0; i < added.size(); i++) {
      next = next.plus(index + i, added.get(i));
    }
    become(next);
    modCount++;
    spliced(index, index, added.size());
    return true;
  }

  @Override
  public final E remove(int index) {
    scope.requireOpen();
    E old = get(index);
    removeRange(index, index + 1);
    return old;
  }

  @Override
  protected final void removeRange(int from, int to) {
    scope.requireOpen();
    if (from == to) {
      return;
    }
    if (isMost(to - from)) {
      List<E> kept = new ArrayList<>(version.current().subList(0, from));
      kept.addAll(version.current().subList(to, size()));
      become(FrozenList.copyOf(kept));
    } else {
      FrozenList<E> next = FrozenList.copyOf(version.current());
      for (int index = to - 1; index >= from; index--) {
        next = next.minus(index);
      }
      become(next);
    }
    modCount++;
    spliced(from, to, 0);
  }

  /** Then building the rest anew is quicker than removing, and little is left to share. */
  private boolean isMost(int removed) {
    return removed > size() / 2;
  }

  @Override
  public final boolean removeIf(Predicate<? super E> condition) {
    scope.requireOpen();
    requireNonNull(condition, "condition");
    int expected = modCount;
    BitSet doomed = new BitSet();
    for (int index = 0; index < size(); index++) {
      doomed.set(index, condition.test(get(index)));
      requireUnmodified(expected);
    }
    if (doomed.isEmpty()) {
      return false;
    }
    become(without(doomed));
    modCount++;
    removed(doomed);
    return true;
  }

  private FrozenList<E> without(BitSet doomed) {
    if (isMost(doomed.cardinality())) {
      List<E> kept = new ArrayList<>();
      for (int at = doomed.nextClearBit(0); at < size(); at = doomed.nextClearBit(at + 1)) {
        kept.add(version.current().get(at));
      }
      return FrozenList.copyOf(kept);
    }
    FrozenList<E> next = FrozenList.copyOf(version.current());
    for (int at = doomed.length() - 1; at >= 0; at = doomed.previousSetBit(at - 1)) {
      next = next.minus(at);
    }
    return next;
  }

  final void requireUnmodified(int expected) {
    if (modCount != expected) {
      throw new ConcurrentModificationException();
    }
  }

  @Override
  public final void sort(@Nullable Comparator<? super E> order) {
    scope.requireOpen();
    int expected = modCount;
    List<E> sorted = new ArrayList<>(this);
    sorted.sort(order);
    requireUnmodified(expected);
    Iterator<E> before = version.current().iterator();
    for (E element : sorted) {
      if (Values.differ(before.next(), element)) {
        become(FrozenList.copyOf(sorted));
        break;
      }
    }
    modCount++;
    spliced(0, size(), size());
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other == this || plain().equals(Values.of(other));
  }

  @Override
  public final int hashCode() {
    return plain().hashCode();
  }
}
