package dev.ductile.samples.kanban.state;

import dev.ductile.Action;
import dev.ductile.ActionGroup;
import dev.ductile.Slice;
import dev.ductile.draft.Draftable;
import java.util.List;
import java.util.Map;

/**
 * What is undone and saved: columns by id, and their ids from left to right. An action that names
 * something that is gone changes nothing.
 */
@Draftable
@ActionGroup(parent = AppAction.class)
public record Board(@Action @Slice Map<Long, Column> columns, List<Long> order) {
  @Action
  static void addColumn(BoardDraft board, long column, String title) {
    if (board.columns().putIfAbsent(column, new Column(title, Map.of(), List.of())) == null) {
      board.order().add(column);
    }
  }

  @Action
  static void deleteColumn(BoardDraft board, long column) {
    board.columns().remove(column);
    board.order().remove(column);
  }

  /** The index is the place that it has afterwards. Beyond either end, it means that end. */
  @Action
  static void moveColumn(BoardDraft board, long column, int index) {
    move(board.order(), column, index);
  }

  @Action
  static void moveCard(BoardDraft board, long card, long from, long to, int index) {
    if (board.columns().containsKey(from) && board.columns().containsKey(to)) {
      ColumnDraft source = board.columns().edit(from);
      ColumnDraft target = board.columns().edit(to);
      if (from == to) {
        move(target.order(), card, index);
      } else if (source.order().remove(card)) {
        target.cards().put(card, source.cards().remove(card));
        target.order().add(Math.max(0, Math.min(index, target.order().size())), card);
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
