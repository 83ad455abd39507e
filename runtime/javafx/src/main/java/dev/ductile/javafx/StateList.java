package dev.ductile.javafx;

import dev.ductile.binding.internal.RowChanges;
import dev.ductile.draft.ListChange;
import java.util.List;
import javafx.collections.ObservableListBase;
import org.jspecify.annotations.Nullable;

/** Shows the state's own list. */
final class StateList<E extends @Nullable Object> extends ObservableListBase<E> {
  private List<E> rows = List.of();

  List<E> rows() {
    return rows;
  }

  void show(RowChanges<E> changes) {
    rows = changes.after();
    if (!changes.steps().isEmpty()) {
      modCount++;
      beginChange();
      for (ListChange<E> step : changes.steps()) {
        nextReplace(step.index(), step.index() + step.added().size(), step.removed());
      }
      endChange();
    }
  }

  @Override
  public E get(int index) {
    return rows.get(index);
  }

  @Override
  public int size() {
    return rows.size();
  }

  /** By index, each step would search a tree. */
  @Override
  public int indexOf(@Nullable Object row) {
    return row == null ? super.indexOf(null) : rows.indexOf(row);
  }
}
