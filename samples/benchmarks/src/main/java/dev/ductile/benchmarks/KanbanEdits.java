package dev.ductile.benchmarks;

import static dev.ductile.samples.kanban.state.BoardActions.inColumns;
import static dev.ductile.samples.kanban.state.BoardActions.moveCard;
import static dev.ductile.samples.kanban.state.ColumnActions.inCards;

import dev.ductile.samples.kanban.state.AppAction;
import dev.ductile.samples.kanban.state.Board;
import dev.ductile.samples.kanban.state.CardAction;
import dev.ductile.samples.kanban.state.CardActions;
import dev.ductile.samples.kanban.state.Queries;
import java.util.List;

/** An edit of the middle card of the first column, and its opposite, in turns. */
final class KanbanEdits {
  final long card;
  final List<AppAction> pair;
  private int turn;

  KanbanEdits(String kind, Board board) {
    List<Long> order = Queries.column(board, 1).order();
    int middle = order.size() / 2;
    card = order.get(middle);
    pair =
        switch (kind) {
          case "tag" -> List.of(on(CardActions.tag("new")), on(CardActions.untag("new")));
          case "type" -> List.of(on(CardActions.editText("a")), on(CardActions.editText("ab")));
          case "move" -> List.of(moveCard(card, 1, 2, middle), moveCard(card, 2, 1, middle));
          default -> throw new IllegalArgumentException(kind);
        };
  }

  private AppAction on(CardAction action) {
    return inColumns(1L, inCards(card, action));
  }

  AppAction next() {
    return pair.get(turn++ & 1);
  }
}
