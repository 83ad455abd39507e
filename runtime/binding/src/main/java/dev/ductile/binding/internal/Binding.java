package dev.ductile.binding.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps one value or control in step with the state. */
@SuppressWarnings("exports") // JSpecify's annotations need not be there.
public abstract class Binding<S, A> {
  final View<S, A> view;

  /** The state that it shows, or null if its control may have left that. */
  private @Nullable S seen;

  private boolean isBusy;
  private boolean missedAnUpdate;

  Binding(View<S, A> view) {
    this.view = view;
  }

  abstract void show(S state);

  /** Dispatches a change by the user that it has held back. */
  void flush() {}

  /** Lets go of its control. */
  void release() {}

  final void showFirst(S state) {
    seen = state;
    exclusively(() -> view.thread.asUpdate(() -> show(state)));
  }

  @SuppressWarnings("ReferenceEquality") // A state that did not change keeps its instance.
  final void update(S state) {
    if (isBusy) {
      missedAnUpdate = true;
    } else if (state != seen) {
      seen = state;
      exclusively(() -> guardedUpdate(() -> show(state)));
    }
  }

  final void guardedUpdate(Runnable work) {
    UiThread.guarded(() -> view.thread.asUpdate(work));
  }

  /** Runs work that an update must not get into, since the control is in the middle of a change. */
  final void exclusively(Runnable work) {
    isBusy = true;
    try {
      work.run();
    } finally {
      isBusy = false;
      if (missedAnUpdate) {
        missedAnUpdate = false;
        showAgain();
      }
    }
  }

  /** Has the state shown again soon, even if it is the same. */
  final void showAgain() {
    seen = null;
    view.fallBehind();
  }

  /**
   * Whether its control is to be left alone: it is being changed by this binding, or is bound no
   * more.
   */
  final boolean isDeaf() {
    if (view.isClosed()) {
      return true;
    }
    view.thread.require();
    return isBusy;
  }

  /** Dispatches a control's action, for which there is no caller to throw to. */
  final void dispatch(Supplier<? extends A> action) {
    UiThread.guarded(() -> view.store.dispatch(action.get()));
  }
}
