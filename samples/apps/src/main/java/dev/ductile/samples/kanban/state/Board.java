package dev.ductile.samples.kanban.state;

import dev.ductile.Reduces;
import dev.ductile.Slice;
import dev.ductile.draft.Draftable;
import dev.ductile.samples.kanban.state.BoardAction.AddColumn;
import dev.ductile.samples.kanban.state.BoardAction.DeleteColumn;
import dev.ductile.samples.kanban.state.BoardAction.InColumn;
import dev.ductile.samples.kanban.state.BoardAction.MoveCard;
import dev.ductile.samples.kanban.state.BoardAction.MoveColumn;
import java.util.List;
import java.util.Map;

/** What is undone and saved: columns by id, and their ids from left to right. */
@Draftable
public record Board(@Slice(via = InColumn.class) Map<Long, Column> columns, List<Long> order) {
  @Reduces
  static void on(BoardDraft board, AddColumn action) {
    Column empty = new Column(action.title(), Map.of(), List.of());
    if (board.columns().putIfAbsent(action.column(), empty) == null) {
      board.order().add(action.column());
    }
  }

  @Reduces
  static void on(BoardDraft board, DeleteColumn action) {
    board.columns().remove(action.column());
    board.order().remove(action.column());
  }

  @Reduces
  static void on(BoardDraft board, MoveColumn action) {
    move(board.order(), action.column(), action.index());
  }

  @Reduces
  static void on(BoardDraft board, MoveCard action) {
    if (board.columns().containsKey(action.from()) && board.columns().containsKey(action.to())) {
      ColumnDraft from = board.columns().edit(action.from());
      ColumnDraft to = board.columns().edit(action.to());
      if (action.from() == action.to()) {
        move(to.order(), action.card(), action.index());
      } else if (from.order().remove(action.card())) {
        to.cards().put(action.card(), from.cards().remove(action.card()));
        to.order().add(Math.max(0, Math.min(action.index(), to.order().size())), action.card());
      }
    }
  }

  private static void move(List<Long> order, long id, int index) {
    int from = order.indexOf(id);
    int to = Math.max(0, Math.min(index, order.size() - 1));
    if (from >= 0 && from != to) {
      order.add(to, order.remove(from));
    }
  }
}
