package dev.ductile.javafx;

import dev.ductile.binding.internal.RowMoves;
import javafx.scene.control.FocusModel;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;

/** A {@link ListView} of bound rows. */
final class BoundList<E> extends BoundRows<E> {
  private final ListView<E> list;

  BoundList(ListView<E> list) {
    super(list, list.selectionModelProperty());
    this.list = list;
  }

  @Override
  void installItems() {
    list.setItems(items);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Another list may be equal.
  public boolean isBound() {
    return list.getItems() == items;
  }

  @Override
  @Nullable FocusModel<E> focus() {
    return list.getFocusModel();
  }

  @Override
  Runnable marksAfter(RowMoves<E> moves) {
    FocusModel<E> focus = focus();
    int focused = focus == null ? -1 : moves.orNearest(focus.getFocusedIndex());
    int anchor =
        list.getProperties().get(ANCHOR) instanceof Integer row ? moves.orNearest(row) : -1;
    return () -> {
      if (focus != null) {
        focus.focus(focused);
      }
      list.getProperties().compute(ANCHOR, (name, before) -> anchor < 0 ? null : anchor);
    };
  }
}
