package dev.ductile.binding.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Shows a list in a control, and may keep its selection in the state. */
@SuppressWarnings("exports") // JSpecify's annotations need not be there.
public final class RowBinding<S, A, E extends @Nullable Object, K> extends Binding<S, A> {
  private final RowControl<E> control;
  private final Function<? super S, ? extends List<E>> selector;
  private final Function<? super E, ? extends K> key;
  private @Nullable StoredSelection<S, A, E, K> selection;
  private boolean hasUnreportedSelection;

  public RowBinding(
      View<S, A> view,
      RowControl<E> control,
      Function<? super S, ? extends List<E>> selector,
      Function<? super E, ? extends K> key) {
    super(view);
    this.control = control;
    this.selector = requireNonNull(selector, "selector");
    this.key = requireNonNull(key, "key");
  }

  /** Runs the work that gives the control its rows, in which its changes are not the user's. */
  public void setUp(Runnable work) {
    view.thread.asUpdate(work);
  }

  public void storeSelection(
      Function<? super S, ? extends Set<K>> keys, Function<? super Set<K>, ? extends A> action) {
    view.requireOpen();
    if (selection != null) {
      throw new IllegalStateException("The selection of these rows is bound already.");
    }
    selection =
        new StoredSelection<>(
            control, key, requireNonNull(keys, "selector"), requireNonNull(action, "action"));
    try {
      showFirst(view.store.getState());
    } catch (RuntimeException | Error e) {
      selection = null;
      throw e;
    }
  }

  @Override
  void show(S state) {
    if (!control.isBound()) {
      return;
    }
    RowMoves<E> moves =
        new RowMoves<>(
            control.rows(), RowChanges.between(control.rows(), selector.apply(state)), key);
    control.show(moves);
    if (selection != null) {
      selection.follow(moves);
      if (!control.isDragging() && !hasUnreportedSelection) {
        selection.show(state);
      }
    }
  }

  /**
   * Hears that the control's selection has changed.
   *
   * @param isSettled false if more steps of the same change may follow at once
   */
  public void selectionChanged(boolean isSettled) {
    if (selection == null || isDeaf()) {
      return;
    }
    if (view.thread.isUpdating()) {
      selection.doubt();
    } else {
      hasUnreportedSelection = true;
      if (isSettled) {
        view.thread.flushAll();
      }
    }
    showAgain();
  }

  /** Hears that the control has sorted or filtered its rows by itself. */
  public void rearranged() {
    if (selection != null && !isDeaf()) {
      selection.doubt();
      showAgain();
    }
  }

  /** Hears that an input event is over, so that the next one meets the new view. */
  public void eventEnded() {
    if (hasUnreportedSelection && !isDeaf()) {
      view.thread.updateAll();
    }
  }

  @Override
  void flush() {
    StoredSelection<S, A, E, K> stored = selection;
    if (stored != null && hasUnreportedSelection && !isDeaf()) {
      hasUnreportedSelection = false;
      exclusively(
          () ->
              UiThread.guarded(
                  () -> {
                    if (control.isBound()) {
                      stored.actionForChange().ifPresent(view.store::dispatch);
                    }
                  }));
      showAgain();
    }
  }

  @Override
  void release() {
    control.release();
  }
}
