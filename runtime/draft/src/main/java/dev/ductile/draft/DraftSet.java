package dev.ductile.draft;

import dev.ductile.draft.frozen.FrozenSet;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set that reads its base until the first change, and from then on its latest version. */
@SuppressWarnings("serial") // Its value is serialized in its place.
final class DraftSet<E extends @Nullable Object> extends LiveSet<E> {
  private final Versioned<Set<E>> version;
  private int modifications;

  DraftSet(DraftScope scope, Set<E> base) {
    super(scope);
    this.version = new Versioned<>(base, Values.of(base));
  }

  @Override
  public Set<E> value() {
    return version.baseOrCurrent();
  }

  @Override
  public Set<E> plain() {
    return version.current();
  }

  private void become(Set<E> next) {
    version.become(next);
    modifications++;
  }

  @Override
  public int size() {
    return version.current().size();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return Values.contains(version.current()::contains, element);
  }

  @Override
  public boolean add(E element) {
    scope.requireOpen();
    if (contains(element)) {
      return false;
    }
    become(FrozenSet.copyOf(version.current()).plus(Values.of(element)));
    return true;
  }

  @Override
  public boolean remove(@Nullable Object element) {
    scope.requireOpen();
    if (!contains(element)) {
      return false;
    }
    become(FrozenSet.copyOf(version.current()).minus(element));
    return true;
  }

  @Override
  public void clear() {
    scope.requireOpen();
    if (!isEmpty()) {
      become(FrozenSet.emptyLike(version.current()));
    }
  }

  @Override
  public Iterator<E> iterator() {
    return new FailFast<E, E>(
        version.current().iterator(), () -> modifications, each -> each, this::remove);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this || plain().equals(Values.of(other));
  }

  @Override
  public int hashCode() {
    return plain().hashCode();
  }
}
