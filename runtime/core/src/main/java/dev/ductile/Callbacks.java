package dev.ductile;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Callbacks in the order added. They are called from an array, which allocates nothing. A change
 * only drops that array, so that many changes in a row cost one copy.
 */
final class Callbacks<T> {
  private final Set<Entry<T>> entries = new LinkedHashSet<>();
  private volatile Entry<T> @Nullable [] array;

  Callbacks() {
    array = copy();
  }

  Entry<T>[] snapshot() {
    Entry<T>[] current = array;
    return current != null ? current : copy();
  }

  @SuppressWarnings("unchecked") // The array never leaves this package, and holds only our entries.
  private synchronized Entry<T>[] copy() {
    Entry<T>[] current = (Entry<T>[]) entries.toArray(new Entry<?>[0]);
    array = current;
    return current;
  }

  synchronized Subscription add(T callback) {
    Entry<T> entry = new Entry<>(this, callback);
    entries.add(entry);
    array = null;
    return entry;
  }

  private synchronized void remove(Entry<T> entry) {
    if (entries.remove(entry)) {
      array = null;
    }
  }

  static final class Entry<T> implements Subscription {
    private final Callbacks<T> owner;
    private final T callback;
    private volatile boolean open = true;

    private Entry(Callbacks<T> owner, T callback) {
      this.owner = owner;
      this.callback = callback;
    }

    T callback() {
      return callback;
    }

    /** False once closed, for the snapshots that still hold this entry. */
    boolean isOpen() {
      return open;
    }

    @Override
    public void close() {
      open = false;
      owner.remove(this);
    }
  }
}
