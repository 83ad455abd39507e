package dev.ductile;

import java.util.Arrays;

/** Callbacks in the order added. Copied on write, so that calling them allocates nothing. */
final class Callbacks<T> {
  @SuppressWarnings("unchecked") // The array never leaves this package, and holds only our entries.
  private volatile Entry<T>[] entries = (Entry<T>[]) new Entry<?>[0];

  Entry<T>[] snapshot() {
    return entries;
  }

  synchronized Subscription add(T callback) {
    Entry<T> entry = new Entry<>(this, callback);
    Entry<T>[] grown = Arrays.copyOf(entries, entries.length + 1);
    grown[grown.length - 1] = entry;
    entries = grown;
    return entry;
  }

  private synchronized void remove(Entry<T> entry) {
    int index = Arrays.asList(entries).indexOf(entry);
    if (index >= 0) {
      Entry<T>[] shrunk = Arrays.copyOf(entries, entries.length - 1);
      System.arraycopy(entries, index + 1, shrunk, index, shrunk.length - index);
      entries = shrunk;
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
