package dev.ductile.draft;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * A collection draft's latest version. A handler can put a draft into the state, where it becomes
 * the base of the next one. So a draft must not keep its base alive, nor read through it.
 */
final class Versioned<T> {
  private T current;

  /** The base, if it is not the current version itself and nothing has changed. */
  private @Nullable WeakReference<T> base;

  Versioned(T base, T current) {
    this.current = current;
    this.base = base == current ? null : new WeakReference<>(base);
  }

  T current() {
    return current;
  }

  void become(T next) {
    current = next;
    base = null;
  }

  /** A base that has been collected is one that nobody could compare the result with. */
  T baseOrCurrent() {
    WeakReference<T> unchanged = base;
    T same = unchanged == null ? null : unchanged.get();
    return same != null ? same : current;
  }
}
