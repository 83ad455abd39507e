package dev.ductile.binding.internal;

import static java.util.Objects.requireNonNull;

import dev.ductile.Store;
import dev.ductile.Subscription;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bindings of one store that are made and closed together. */
@SuppressWarnings("exports") // JSpecify's annotations need not be there.
public final class View<S, A> {
  final UiThread thread;
  final Store<S, A> store;
  private final List<Binding<S, A>> bindings = new ArrayList<>();
  private Subscription subscription = () -> {};

  /** The state that every binding shows, or null if one of them is behind. */
  private @Nullable S shown;

  private boolean isClosed;

  private View(UiThread thread, Store<S, A> store) {
    this.thread = thread;
    this.store = store;
  }

  public static <S, A> View<S, A> open(UiThread thread, Store<S, A> store) {
    requireNonNull(store, "store");
    thread.require();
    View<S, A> view = new View<>(thread, store);
    view.subscription = store.subscribe(state -> view.stateChanged());
    thread.add(view);
    return view;
  }

  /**
   * It shows nothing, since a dialog opened from here would keep the store from notifying anybody.
   */
  private void stateChanged() {
    thread.schedule();
  }

  /** Call it before a control is touched. */
  public void requireOpen() {
    thread.require();
    if (isClosed) {
      throw new IllegalStateException("These bindings are closed. Make new ones to bind again.");
    }
  }

  boolean isClosed() {
    return isClosed;
  }

  /** Adds a binding, and gives it its first value. If that throws, it is not added. */
  public void add(Binding<S, A> binding) {
    requireOpen();
    bindings.add(binding);
    try {
      binding.showFirst(store.getState());
    } catch (RuntimeException | Error e) {
      bindings.remove(binding);
      binding.release();
      throw e;
    }
  }

  public void dispatch(A action) {
    requireNonNull(action, "action");
    thread.require();
    if (!thread.isUpdating()) {
      thread.flushAll();
    }
    try {
      store.dispatch(action);
    } finally {
      // Our listener has not been called if another thread is notifying.
      thread.updateAll();
    }
  }

  void fallBehind() {
    shown = null;
    thread.schedule();
  }

  void flush() {
    for (int i = 0; i < bindings.size(); i++) {
      bindings.get(i).flush();
    }
  }

  /** Shows the latest state. If that changes meanwhile and it may, it stops, to be called again. */
  @SuppressWarnings("ReferenceEquality") // A state that did not change keeps its instance.
  void update(boolean mayStop) {
    UiThread.guarded(
        () -> {
          S state = store.getState();
          if (isClosed || state == shown) {
            return;
          }
          // If a listener opens a modal dialog, this task updates the rest inside it.
          thread.enqueue();
          int interruptions = thread.interruptions();
          shown = null;
          for (int i = 0; i < bindings.size(); i++) {
            boolean isInterrupted = thread.interruptions() != interruptions;
            if (isInterrupted && mayStop) {
              return;
            }
            bindings.get(i).update(isInterrupted ? store.getState() : state);
          }
          if (thread.interruptions() == interruptions) {
            shown = state;
          }
        });
  }

  public void close() {
    thread.require();
    if (!isClosed && !thread.isUpdating()) {
      flush();
    }
    if (!isClosed) {
      isClosed = true;
      shown = null;
      subscription.close();
      thread.remove(this);
      List<Binding<S, A>> ended = List.copyOf(bindings);
      bindings.clear();
      ended.forEach(Binding::release);
    }
  }
}
