package dev.ductile.swing;

import java.util.List;
import javax.swing.AbstractListModel;
import javax.swing.JList;
import javax.swing.ListSelectionModel;

/** A {@link JList} of bound rows. */
final class BoundList<E> extends BoundRows<E> {
  @SuppressWarnings("serial")
  private static final class Model<E> extends AbstractListModel<E> {
    private final List<E> rows;

    Model(List<E> rows) {
      this.rows = rows;
    }

    @Override
    public int getSize() {
      return rows.size();
    }

    @Override
    public E getElementAt(int index) {
      return rows.get(index);
    }

    void fire(Event event, int first, int last) {
      switch (event) {
        case EDITED -> fireContentsChanged(this, first, last);
        case REMOVED -> fireIntervalRemoved(this, first, last);
        case ADDED -> fireIntervalAdded(this, first, last);
      }
    }
  }

  private final JList<E> list;
  private final Model<E> model = new Model<>(rows);

  BoundList(JList<E> list) {
    super(list);
    this.list = list;
  }

  @Override
  void installModel() {
    list.setModel(model);
  }

  @Override
  public boolean isBound() {
    return model.equals(list.getModel());
  }

  @Override
  ListSelectionModel selection() {
    return list.getSelectionModel();
  }

  @Override
  void fire(Event event, int first, int last) {
    model.fire(event, first, last);
  }
}
