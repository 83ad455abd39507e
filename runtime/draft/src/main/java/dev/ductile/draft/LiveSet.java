package dev.ductile.draft;

import dev.ductile.draft.frozen.JdkCopies;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a set draft and a map draft's views share. A write that finds nothing to do is a write. */
@SuppressWarnings("serial") // Its value is serialized in its place.
abstract class LiveSet<E extends @Nullable Object> extends AbstractSet<E>
    implements Live, Serializable {
  final DraftScope scope;

  LiveSet(DraftScope scope) {
    this.scope = scope;
  }

  @Override
  public abstract Set<E> plain();

  @Override
  public boolean addAll(Collection<? extends E> elements) {
    scope.requireOpen();
    return super.addAll(elements);
  }

  @Override
  public boolean removeAll(Collection<?> elements) {
    scope.requireOpen();
    return super.removeAll(elements);
  }

  @Override
  public boolean retainAll(Collection<?> elements) {
    scope.requireOpen();
    return super.retainAll(elements);
  }

  @Override
  public boolean removeIf(Predicate<? super E> condition) {
    scope.requireOpen();
    return super.removeIf(condition);
  }

  @Override
  public Spliterator<E> spliterator() {
    return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.DISTINCT);
  }

  @Serial
  final Object writeReplace() {
    return JdkCopies.of(plain());
  }
}
