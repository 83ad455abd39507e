package dev.ductile.draft;

import dev.ductile.draft.frozen.FrozenSet;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set that reads its base until the first change, and from then on its latest version. */
@SuppressWarnings("serial") // Its value is serialized in its place.
final class DraftSet<E extends @Nullable Object> extends LiveSet<E> {
  private final Set<E> base;
  private Set<E> current;
  private int modifications;

  DraftSet(DraftScope scope, Set<E> base) {
    super(scope);
    this.base = base;
    this.current = Values.of(base);
  }

  @Override
  public Set<E> value() {
    return modifications == 0 ? base : current;
  }

  private void become(Set<E> next) {
    current = next;
    modifications++;
  }

  @Override
  public int size() {
    return current.size();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return Values.contains(current::contains, element);
  }

  @Override
  public boolean add(E element) {
    scope.requireOpen();
    if (contains(element)) {
      return false;
    }
    become(FrozenSet.copyOf(current).plus(Values.of(element)));
    return true;
  }

  @Override
  public boolean remove(@Nullable Object element) {
    scope.requireOpen();
    if (!contains(element)) {
      return false;
    }
    become(FrozenSet.copyOf(current).minus(element));
    return true;
  }

  @Override
  public void clear() {
    scope.requireOpen();
    if (!isEmpty()) {
      become(FrozenSet.emptyLike(current));
    }
  }

  @Override
  public Iterator<E> iterator() {
    return new FailFast<E, E>(current.iterator(), () -> modifications, each -> each, this::remove);
  }
}
