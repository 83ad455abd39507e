package dev.ductile.samples.kanban.state;

import dev.ductile.samples.kanban.state.BoardAction.InColumn;
import dev.ductile.samples.kanban.state.CardAction.EditNotes;
import dev.ductile.samples.kanban.state.CardAction.EditText;
import dev.ductile.samples.kanban.state.ColumnAction.InCard;
import dev.ductile.samples.kanban.state.ColumnAction.Rename;
import org.jspecify.annotations.Nullable;

/** Keys in a row in one field are undone as one step. */
public final class Typing {
  private Typing() {}

  /** Returns a name for the field that an action types in, or null if it is no typing. */
  public static @Nullable String fieldOf(BoardAction action) {
    if (action instanceof InColumn column) {
      if (column.action() instanceof Rename) {
        return "title " + column.column();
      } else if (column.action() instanceof InCard card && card.action() instanceof EditText) {
        return "text " + card.card();
      } else if (column.action() instanceof InCard card && card.action() instanceof EditNotes) {
        return "notes " + card.card();
      }
    }
    return null;
  }
}
