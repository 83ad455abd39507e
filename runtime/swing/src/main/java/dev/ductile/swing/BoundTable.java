package dev.ductile.swing;

import dev.ductile.swing.SwingBindings.Column;
import java.lang.invoke.MethodType;
import java.util.List;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.RowSorter;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.TableModel;
import javax.swing.table.TableRowSorter;
import org.jspecify.annotations.Nullable;

/** A {@link JTable} of bound rows. */
final class BoundTable<E> extends BoundRows<E> {
  @SuppressWarnings("serial")
  private static final class Model<E> extends AbstractTableModel {
    private final List<E> rows;
    private final List<Column<E>> columns;

    Model(List<E> rows, List<Column<E>> columns) {
      this.rows = rows;
      this.columns = columns;
    }

    @Override
    public int getRowCount() {
      return rows.size();
    }

    @Override
    public int getColumnCount() {
      return columns.size();
    }

    @Override
    public String getColumnName(int column) {
      return columns.get(column).title();
    }

    /** A table finds no renderer for a primitive class. */
    @Override
    public Class<?> getColumnClass(int column) {
      return MethodType.methodType(columns.get(column).type()).wrap().returnType();
    }

    @Override
    public @Nullable Object getValueAt(int row, int column) {
      return columns.get(column).value().apply(rows.get(row));
    }
  }

  private final JTable table;
  private final Model<E> model;

  BoundTable(JTable table, List<Column<E>> columns) {
    super(table);
    this.table = table;
    this.model = new Model<>(rows, columns);
  }

  @Override
  @SuppressWarnings("unchecked") // A sorter only reads its model, as a TableModel.
  void installModel() {
    table.setModel(model);
    if (table.getRowSorter() instanceof TableRowSorter<?> sorter
        && !model.equals(sorter.getModel())) {
      ((TableRowSorter<TableModel>) sorter).setModel(model);
    }
  }

  @Override
  public boolean isBound() {
    return model.equals(table.getModel());
  }

  @Override
  ListSelectionModel selection() {
    return table.getSelectionModel();
  }

  @Override
  @Nullable RowSorter<?> sorter() {
    return table.getRowSorter();
  }

  @Override
  void fire(Event event, int first, int last) {
    switch (event) {
      case EDITED -> model.fireTableRowsUpdated(first, last);
      case REMOVED -> model.fireTableRowsDeleted(first, last);
      case ADDED -> model.fireTableRowsInserted(first, last);
    }
  }
}
