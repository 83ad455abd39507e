package dev.ductile.javafx;

import dev.ductile.binding.internal.RowMoves;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import javafx.scene.control.FocusModel;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/** A {@link TableView} of bound rows. */
final class BoundTable<E> extends BoundRows<E> {
  private final TableView<E> table;

  BoundTable(TableView<E> table) {
    super(table, table.selectionModelProperty());
    this.table = table;
  }

  /** New items clear the sort order, which the sort policy is not to hear. */
  @Override
  void installItems() {
    List<TableColumn<E, ?>> order = List.copyOf(table.getSortOrder());
    var policy = table.getSortPolicy();
    boolean mutesPolicy = !order.isEmpty() && !table.sortPolicyProperty().isBound();
    if (mutesPolicy) {
      table.setSortPolicy(same -> true);
    }
    table.setItems(items);
    if (!order.isEmpty()) {
      table.getSortOrder().setAll(order);
    }
    if (mutesPolicy) {
      table.setSortPolicy(policy);
    }
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Another list may be equal.
  public boolean isBound() {
    return table.getItems() == items;
  }

  @Override
  @Nullable FocusModel<E> focus() {
    return table.getFocusModel();
  }

  @Override
  boolean selectsCells() {
    return table.getSelectionModel() != null && table.getSelectionModel().isCellSelectionEnabled();
  }

  /** From the cells, since JavaFX counts its way to each of the selected indexes. */
  @Override
  public int[] selectedRows() {
    return selectedCells().stream()
        .mapToInt(TablePosition::getRow)
        .filter(row -> row >= 0 && row < items.size())
        .distinct()
        .toArray();
  }

  @SuppressWarnings("unchecked") // JavaFX gives raw positions.
  private List<TablePosition<E, ?>> selectedCells() {
    return table.getSelectionModel() == null
        ? List.of()
        : (List<TablePosition<E, ?>>) (List<?>) table.getSelectionModel().getSelectedCells();
  }

  @Override
  Runnable marksAfter(RowMoves<E> moves) {
    List<Cell<E>> cells = new ArrayList<>();
    if (selectsCells()) {
      selectedCells().forEach(cell -> cells.add(cellAt(cell, moves::of)));
    }
    var focus = table.getFocusModel();
    Cell<E> focused = cellAt(focus == null ? null : focus.getFocusedCell(), moves::orNearest);
    Cell<E> anchor = cellAt(table.getProperties().get(ANCHOR), moves::orNearest);
    return () -> {
      cells.forEach(cell -> table.getSelectionModel().select(cell.row(), cell.column()));
      if (focus != null) {
        focus.focus(focused.row(), focused.column());
      }
      table
          .getProperties()
          .compute(
              ANCHOR,
              (name, before) ->
                  anchor.row() < 0
                      ? null
                      : new TablePosition<>(table, anchor.row(), anchor.column()));
    };
  }

  private record Cell<E>(int row, @Nullable TableColumn<E, ?> column) {}

  @SuppressWarnings("unchecked") // It is a position in this table.
  private Cell<E> cellAt(@Nullable Object position, IntUnaryOperator moved) {
    return position instanceof TablePosition<?, ?> cell
        ? new Cell<>(moved.applyAsInt(cell.getRow()), (TableColumn<E, ?>) cell.getTableColumn())
        : new Cell<>(-1, null);
  }
}
