package dev.ductile.samples.kanban.state;

import dev.ductile.Action;
import dev.ductile.ActionGroup;
import dev.ductile.Slice;
import dev.ductile.draft.Draftable;
import dev.ductile.undo.History;

/**
 * The whole state.
 *
 * @param saveProblem why the last save failed, or empty
 */
@Draftable
@ActionGroup(parent = AppAction.class)
public record Kanban(@Slice History<Board> history, @Slice Search search, String saveProblem) {
  public static Kanban of(Board board) {
    return new Kanban(History.of(board, 200), Search.NONE, "");
  }

  public Board board() {
    return history.present();
  }

  @Action
  static void undo(KanbanDraft app) {
    app.history(app.history().undo());
  }

  @Action
  static void redo(KanbanDraft app) {
    app.history(app.history().redo());
  }

  /** What is typed after this is another step, also in the same field. */
  @Action
  static void endTyping(KanbanDraft app) {
    app.history(app.history().endGroup());
  }

  @Action
  static void saveFailed(KanbanDraft app, String reason) {
    app.saveProblem(reason);
  }

  @Action
  static void savedAfterAll(KanbanDraft app) {
    app.saveProblem("");
  }
}
