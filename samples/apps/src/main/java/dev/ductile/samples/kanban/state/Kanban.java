package dev.ductile.samples.kanban.state;

import dev.ductile.Reduces;
import dev.ductile.Slice;
import dev.ductile.draft.Draftable;
import dev.ductile.samples.kanban.state.HistoryAction.EndTyping;
import dev.ductile.samples.kanban.state.HistoryAction.Redo;
import dev.ductile.samples.kanban.state.HistoryAction.Undo;
import dev.ductile.samples.kanban.state.SaveAction.SaveFailed;
import dev.ductile.samples.kanban.state.SaveAction.SavedAfterAll;
import dev.ductile.undo.History;

/**
 * The whole state.
 *
 * @param saveProblem why the last save failed, or empty
 */
@Draftable
public record Kanban(History<Board> history, @Slice Search search, String saveProblem) {
  public static Kanban of(Board board) {
    return new Kanban(History.of(board, 200), Search.NONE, "");
  }

  public Board board() {
    return history.present();
  }

  @Reduces
  static void on(KanbanDraft app, BoardAction action) {
    Board next = BoardReducer.INSTANCE.reduce(app.history().present(), action);
    app.history(app.history().push(next, Typing.fieldOf(action)));
  }

  @Reduces
  static void on(KanbanDraft app, Undo action) {
    app.history(app.history().undo());
  }

  @Reduces
  static void on(KanbanDraft app, Redo action) {
    app.history(app.history().redo());
  }

  @Reduces
  static void on(KanbanDraft app, EndTyping action) {
    app.history(app.history().endGroup());
  }

  @Reduces
  static void on(KanbanDraft app, SaveFailed action) {
    app.saveProblem(action.reason());
  }

  @Reduces
  static void on(KanbanDraft app, SavedAfterAll action) {
    app.saveProblem("");
  }
}
