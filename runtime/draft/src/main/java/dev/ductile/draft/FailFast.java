package dev.ductile.draft;

import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Walks the version that a set or map had at the start, and fails once its keys have changed. */
final class FailFast<S extends @Nullable Object, T extends @Nullable Object>
    implements Iterator<T> {
  private final Iterator<S> version;
  private final IntSupplier modifications;
  private final Function<S, T> shown;
  private final Consumer<S> remove;
  private int expected;
  private boolean canRemove;
  private @Nullable S last;

  FailFast(
      Iterator<S> version, IntSupplier modifications, Function<S, T> shown, Consumer<S> remove) {
    this.version = version;
    this.modifications = modifications;
    this.shown = shown;
    this.remove = remove;
    this.expected = modifications.getAsInt();
  }

  private void requireUnmodified() {
    if (modifications.getAsInt() != expected) {
      throw new ConcurrentModificationException();
    }
  }

  @Override
  public boolean hasNext() {
    return version.hasNext();
  }

  @Override
  public T next() {
    requireUnmodified();
    S next = version.next();
    last = next;
    canRemove = true;
    return shown.apply(next);
  }

  @Override
  @SuppressWarnings("NullAway") // The last element is null only if S allows that.
  public void remove() {
    if (!canRemove) {
      throw new IllegalStateException("Call next() before each remove().");
    }
    requireUnmodified();
    remove.accept(last);
    canRemove = false;
    expected = modifications.getAsInt();
  }
}
