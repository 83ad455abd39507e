package dev.ductile.javafx;

import static java.util.Objects.requireNonNull;

import dev.ductile.binding.internal.RowBinding;
import dev.ductile.binding.internal.RowControl;
import dev.ductile.binding.internal.RowMoves;
import java.util.Arrays;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.scene.control.Control;
import javafx.scene.control.FocusModel;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import org.jspecify.annotations.Nullable;

/** What a bound list and a bound table share: the selection, through a change of their items. */
abstract class BoundRows<E> implements RowControl<E> {
  /** Where JavaFX keeps the row that a shift-click selects from. */
  static final String ANCHOR = "anchor";

  final StateList<E> items = new StateList<>();
  private final Control control;
  private final ObservableValue<? extends @Nullable MultipleSelectionModel<E>> selection;
  private final InvalidationListener onSelection = indexes -> selectionChanged();
  private final ChangeListener<@Nullable MultipleSelectionModel<E>> onNewModel =
      (property, before, now) -> listen(before, now);
  private @Nullable RowBinding<?, ?, E, ?> binding;
  private Runnable stopWatchingEvents = () -> {};
  private int eventsUnderWay;

  BoundRows(
      Control control, ObservableValue<? extends @Nullable MultipleSelectionModel<E>> selection) {
    this.control = control;
    this.selection = selection;
  }

  abstract void installItems();

  abstract @Nullable FocusModel<E> focus();

  /**
   * Returns what moves the focus, the anchor and any selected cells to their new rows, once those
   * are shown.
   */
  abstract Runnable marksAfter(RowMoves<E> moves);

  final void attach(RowBinding<?, ?, E, ?> binding) {
    binding.setUp(this::installItems);
    this.binding = binding;
    selection.addListener(onNewModel);
    listen(null, selection.getValue());
    stopWatchingEvents = EventSpan.install(control, this::handle);
  }

  private void listen(
      @Nullable MultipleSelectionModel<E> before, @Nullable MultipleSelectionModel<E> now) {
    if (before != null) {
      before.getSelectedIndices().removeListener(onSelection);
    }
    if (now != null && binding != null) {
      now.getSelectedIndices().addListener(onSelection);
      binding.rearranged();
    }
  }

  @Override
  public final void release() {
    binding = null;
    selection.removeListener(onNewModel);
    listen(selection.getValue(), null);
    stopWatchingEvents.run();
  }

  /**
   * A click or a key changes the selection in several steps. So does a call that first clears it.
   */
  private void selectionChanged() {
    if (binding != null) {
      binding.selectionChanged(
          eventsUnderWay == 0 && !requireNonNull(selection.getValue()).isEmpty());
    }
  }

  private void handle(Event event, Runnable handling) {
    eventsUnderWay++;
    try {
      handling.run();
    } finally {
      eventsUnderWay--;
    }
    if (binding != null && eventsUnderWay == 0) {
      binding.eventEnded();
    }
  }

  @Override
  public final List<E> rows() {
    return items.rows();
  }

  @Override
  public final void show(RowMoves<E> moves) {
    MultipleSelectionModel<E> model = selection.getValue();
    if (moves.changes().steps().isEmpty() || rows().isEmpty()) {
      items.show(moves.changes());
      return;
    }
    int[] selected = moves.of(selectedRows());
    int last = model == null ? -1 : moves.of(model.getSelectedIndex());
    Runnable moveMarks = marksAfter(moves);
    // With a selection or a focus, JavaFX would search or shift every row, and select a neighbour.
    if (model != null) {
      model.clearSelection();
    }
    FocusModel<E> focus = focus();
    if (focus != null) {
      focus.focus(-1);
    }
    items.show(moves.changes());
    if (!selectsCells()) {
      select(selected, last);
    }
    moveMarks.run();
  }

  boolean selectsCells() {
    return false;
  }

  @Override
  public int[] selectedRows() {
    MultipleSelectionModel<E> model = selection.getValue();
    return model == null
        ? new int[0]
        : model.getSelectedIndices().stream()
            .mapToInt(row -> row)
            .filter(row -> row >= 0 && row < items.size())
            .toArray();
  }

  @Override
  public final void select(int[] rows, boolean keepsFocus) {
    MultipleSelectionModel<E> model = selection.getValue();
    FocusModel<E> focus = focus();
    int focused = focus == null ? -1 : focus.getFocusedIndex();
    boolean stays =
        keepsFocus || rows.length == 0 || Arrays.stream(rows).anyMatch(row -> row == focused);
    if (model != null) {
      int last = model.getSelectedIndex();
      model.clearSelection();
      select(rows, last);
    }
    if (!stays) {
      control.getProperties().remove(ANCHOR);
    } else if (focus != null) {
      focus.focus(focused);
    }
  }

  /** The row that is selected last becomes the control's {@code selectedItem}. */
  private void select(int[] rows, int last) {
    MultipleSelectionModel<E> model = selection.getValue();
    if (model == null || rows.length == 0) {
      return;
    }
    int item = Arrays.stream(rows).anyMatch(row -> row == last) ? last : rows[rows.length - 1];
    if (rows.length > 1 && model.getSelectionMode() == SelectionMode.MULTIPLE) {
      model.selectIndices(rows[0], Arrays.copyOfRange(rows, 1, rows.length));
    }
    model.select(item);
  }
}
