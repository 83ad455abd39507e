package dev.ductile.benchmarks.plain;

import static dev.ductile.benchmarks.plain.Copies.edited;
import static dev.ductile.benchmarks.plain.Copies.updated;

import dev.ductile.benchmarks.plain.BoardAction.AddColumn;
import dev.ductile.benchmarks.plain.BoardAction.DeleteColumn;
import dev.ductile.benchmarks.plain.BoardAction.InColumn;
import dev.ductile.benchmarks.plain.BoardAction.MoveCard;
import dev.ductile.benchmarks.plain.BoardAction.MoveColumn;
import java.util.List;
import java.util.Map;

public record Board(Map<Long, Column> columns, List<Long> order) {
  Board reduce(BoardAction action) {
    if (action instanceof InColumn in) {
      return with(updated(columns, in.column(), column -> column.reduce(in.action())));
    } else if (action instanceof AddColumn add) {
      return columns.containsKey(add.column()) ? this : with(add.column(), add.title());
    } else if (action instanceof DeleteColumn delete) {
      return !columns.containsKey(delete.column())
          ? this
          : new Board(
              edited(columns, copy -> copy.remove(delete.column())),
              edited(order, copy -> copy.remove(delete.column())));
    } else if (action instanceof MoveColumn move) {
      int from = order.indexOf(move.column());
      int to = Math.max(0, Math.min(move.index(), order.size() - 1));
      return from < 0 || from == to
          ? this
          : new Board(columns, edited(order, ids -> ids.add(to, ids.remove(from))));
    } else if (action instanceof MoveCard move) {
      return with(columnsAfter(move));
    }
    throw new AssertionError(action);
  }

  private Board with(Map<Long, Column> next) {
    return next == columns ? this : new Board(next, order);
  }

  private Board with(long id, String title) {
    Column empty = new Column(title, Map.of(), List.of());
    return new Board(
        edited(columns, copy -> copy.put(id, empty)), edited(order, copy -> copy.add(id)));
  }

  private Map<Long, Column> columnsAfter(MoveCard move) {
    Column from = columns.get(move.from());
    Card card = from == null ? null : from.cards().get(move.card());
    if (from == null || card == null || !columns.containsKey(move.to())) {
      return columns;
    }
    var lifted = updated(columns, move.from(), column -> column.without(move.card()));
    var moved = updated(lifted, move.to(), column -> column.with(move.card(), card, move.index()));
    return move.from() == move.to() && from.equals(moved.get(move.to())) ? columns : moved;
  }
}
