package dev.ductile.benchmarks.plain;

import dev.ductile.benchmarks.plain.SaveAction.SaveFailed;
import dev.ductile.benchmarks.plain.SaveAction.SavedAfterAll;
import java.util.List;

public record Kanban(History history, Search search, String saveProblem) {
  public static Kanban of(Board board) {
    return new Kanban(new History(List.of(), board, List.of(), null), Search.NONE, "");
  }

  public Board board() {
    return history.present();
  }

  public Kanban reduce(KanbanAction action) {
    if (action instanceof BoardAction change) {
      History next = history.push(board().reduce(change), Typing.fieldOf(change));
      return new Kanban(next, search, saveProblem);
    } else if (action instanceof HistoryAction step) {
      return new Kanban(history.reduce(step), search, saveProblem);
    } else if (action instanceof SearchAction searching) {
      return new Kanban(history, search.reduce(searching), saveProblem);
    } else if (action instanceof SaveFailed failed) {
      return new Kanban(history, search, failed.reason());
    } else if (action instanceof SavedAfterAll) {
      return new Kanban(history, search, "");
    }
    throw new AssertionError(action);
  }
}
