package dev.ductile.binding.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list or a table. Its rows are numbered as in the selector's list, however it sorts them. */
@SuppressWarnings("exports") // JSpecify's annotations need not be there.
public interface RowControl<E extends @Nullable Object> {
  /** Whether it still shows this binding's rows. */
  boolean isBound();

  List<E> rows();

  /** Shows the next rows, and keeps the selection and the focus on theirs. */
  void show(RowMoves<E> moves);

  int[] selectedRows();

  /** Selects just these rows. Unless it keeps the focus, that goes to one of them. */
  void select(int[] rows, boolean keepsFocus);

  /** Whether a filter of the control's own hides the row. */
  default boolean hides(int row) {
    return false;
  }

  /** Whether the user is dragging out a selection. */
  default boolean isDragging() {
    return false;
  }

  void release();
}
