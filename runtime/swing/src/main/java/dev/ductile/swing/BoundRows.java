package dev.ductile.swing;

import static java.util.Objects.requireNonNull;

import dev.ductile.binding.internal.RowBinding;
import dev.ductile.binding.internal.RowControl;
import dev.ductile.binding.internal.RowMoves;
import dev.ductile.binding.internal.UiThread;
import dev.ductile.draft.ListChange;
import java.beans.PropertyChangeListener;
import java.util.Arrays;
import java.util.List;
import javax.swing.DefaultListSelectionModel;
import javax.swing.JComponent;
import javax.swing.ListSelectionModel;
import javax.swing.RowSorter;
import javax.swing.event.ListSelectionListener;
import javax.swing.event.RowSorterListener;
import org.jspecify.annotations.Nullable;

/**
 * What a bound list and a bound table share: the events of a change, and the selection through it.
 */
abstract class BoundRows<E> implements RowControl<E> {
  enum Event {
    EDITED,
    REMOVED,
    ADDED
  }

  final SteppedRows<E> rows = new SteppedRows<>();
  private final JComponent component;
  private final ListSelectionListener onSelection =
      event -> selectionChanged(event.getValueIsAdjusting());
  private final PropertyChangeListener onNewPart = event -> listen();
  private @Nullable RowBinding<?, ?, E, ?> binding;
  private Runnable stopListening = () -> {};
  private boolean isDragging;

  BoundRows(JComponent component) {
    this.component = component;
  }

  abstract void installModel();

  abstract ListSelectionModel selection();

  abstract void fire(Event event, int first, int last);

  @Nullable RowSorter<?> sorter() {
    return null;
  }

  final void attach(RowBinding<?, ?, E, ?> binding) {
    this.binding = binding;
    binding.setUp(this::installModel);
    component.addPropertyChangeListener("selectionModel", onNewPart);
    component.addPropertyChangeListener("rowSorter", onNewPart);
    listen();
  }

  private void listen() {
    stopListening.run();
    ListSelectionModel selection = selection();
    RowSorter<?> sorter = sorter();
    RowSorterListener onSorting = event -> requireNonNull(binding).rearranged();
    selection.addListSelectionListener(onSelection);
    if (sorter != null) {
      sorter.addRowSorterListener(onSorting);
    }
    stopListening =
        () -> {
          selection.removeListSelectionListener(onSelection);
          if (sorter != null) {
            sorter.removeRowSorterListener(onSorting);
          }
        };
    requireNonNull(binding).rearranged();
  }

  @Override
  public final void release() {
    stopListening.run();
    stopListening = () -> {};
    binding = null;
    component.removePropertyChangeListener("selectionModel", onNewPart);
    component.removePropertyChangeListener("rowSorter", onNewPart);
  }

  private void selectionChanged(boolean isAdjusting) {
    isDragging = isAdjusting;
    if (!isAdjusting && binding != null) {
      binding.selectionChanged(true);
    }
  }

  @Override
  public final boolean isDragging() {
    return isDragging && selection().getValueIsAdjusting();
  }

  @Override
  public final List<E> rows() {
    return rows.settled();
  }

  @Override
  public final void show(RowMoves<E> moves) {
    List<ListChange<E>> steps = moves.changes().steps();
    // A sorter would not move an edited row to its new place.
    List<Boolean> inPlace =
        steps.stream().map(step -> sorter() == null && moves.isInPlace(step)).toList();
    if (!inPlace.contains(false)) {
      report(moves, inPlace);
      return;
    }
    ListSelectionModel selection = selection();
    int[] selected = moves.of(selectedRows());
    int anchor = moves.orNearest(toModel(selection.getAnchorSelectionIndex()));
    int lead = moves.orNearest(toModel(selection.getLeadSelectionIndex()));
    boolean wasAdjusting = selection.getValueIsAdjusting();
    selection.setValueIsAdjusting(true);
    UiThread.guarded(selection::clearSelection);
    report(moves, inPlace);
    select(selected, toView(anchor), toView(lead), wasAdjusting);
  }

  private void report(RowMoves<E> moves, List<Boolean> inPlace) {
    rows.begin(moves.changes());
    for (int i = 0; i < inPlace.size(); i++) {
      ListChange<E> step = moves.changes().steps().get(i);
      if (inPlace.get(i)) {
        report(Event.EDITED, step.index(), step.removed().size(), step.added().size());
      } else {
        report(Event.REMOVED, step.index(), step.removed().size(), 0);
        report(Event.ADDED, step.index(), 0, step.added().size());
      }
    }
    rows.end();
  }

  private void report(Event event, int index, int removed, int added) {
    if (removed + added > 0) {
      rows.step(index, removed, added);
      UiThread.guarded(() -> fire(event, index, index + Math.max(removed, added) - 1));
    }
  }

  @Override
  public final int[] selectedRows() {
    return Arrays.stream(selection().getSelectedIndices())
        .map(this::toModel)
        .filter(row -> row >= 0)
        .toArray();
  }

  @Override
  public final void select(int[] wanted, boolean keepsFocus) {
    ListSelectionModel selection = selection();
    int lead = selection.getLeadSelectionIndex();
    int focused = toModel(lead);
    boolean stays =
        keepsFocus || wanted.length == 0 || Arrays.stream(wanted).anyMatch(row -> row == focused);
    int first = stays ? selection.getAnchorSelectionIndex() : toView(wanted[0]);
    select(
        wanted,
        first,
        stays ? lead : toView(wanted[wanted.length - 1]),
        selection.getValueIsAdjusting());
  }

  private void select(int[] wanted, int anchor, int lead, boolean staysAdjusting) {
    ListSelectionModel selection = selection();
    selection.setValueIsAdjusting(true);
    try {
      selection.clearSelection();
      int[] shown =
          Arrays.stream(wanted).map(this::toView).filter(row -> row >= 0).sorted().toArray();
      for (int from = 0, to = 1; from < shown.length; to++) {
        if (to == shown.length || shown[to] != shown[to - 1] + 1) {
          selection.addSelectionInterval(shown[from], shown[to - 1]);
          from = to;
        }
      }
      moveFocus(selection, anchor, lead);
    } finally {
      selection.setValueIsAdjusting(staysAdjusting);
    }
  }

  private static void moveFocus(ListSelectionModel selection, int anchor, int lead) {
    selection.setAnchorSelectionIndex(lead < 0 ? -1 : anchor);
    if (selection instanceof DefaultListSelectionModel usual) {
      usual.moveLeadSelectionIndex(lead);
    } else if (lead >= 0) {
      // These two move the lead, and change nothing else.
      if (selection.isSelectedIndex(lead)) {
        selection.addSelectionInterval(lead, lead);
      } else {
        selection.removeSelectionInterval(lead, lead);
      }
      selection.setAnchorSelectionIndex(anchor);
    }
  }

  @Override
  public final boolean hides(int row) {
    return toView(row) < 0;
  }

  private int toModel(int row) {
    RowSorter<?> sorter = sorter();
    if (row < 0 || row >= (sorter == null ? rows.size() : sorter.getViewRowCount())) {
      return -1;
    }
    return sorter == null ? row : sorter.convertRowIndexToModel(row);
  }

  private int toView(int row) {
    RowSorter<?> sorter = sorter();
    return sorter == null || row < 0 ? row : sorter.convertRowIndexToView(row);
  }
}
