package dev.ductile.benchmarks.plain;

import dev.ductile.benchmarks.plain.BoardAction.InColumn;
import dev.ductile.benchmarks.plain.CardAction.EditNotes;
import dev.ductile.benchmarks.plain.CardAction.EditText;
import dev.ductile.benchmarks.plain.ColumnAction.InCard;
import dev.ductile.benchmarks.plain.ColumnAction.Rename;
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
