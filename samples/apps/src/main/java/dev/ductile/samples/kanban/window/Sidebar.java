package dev.ductile.samples.kanban.window;

import static dev.ductile.samples.kanban.state.BoardActions.inColumns;
import static dev.ductile.samples.kanban.state.ColumnActions.inCards;

import com.formdev.flatlaf.util.UIScale;
import dev.ductile.Dispatcher;
import dev.ductile.Store;
import dev.ductile.samples.kanban.state.AppAction;
import dev.ductile.samples.kanban.state.Board;
import dev.ductile.samples.kanban.state.Card;
import dev.ductile.samples.kanban.state.CardAction;
import dev.ductile.samples.kanban.state.ColumnActions;
import dev.ductile.samples.kanban.state.Kanban;
import dev.ductile.samples.kanban.state.KanbanActions;
import dev.ductile.samples.kanban.state.Queries;
import dev.ductile.samples.ui.Ui;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.function.Function;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** The selected card's editor, or the keys while no card is selected. */
final class Sidebar {
  private static final String KEYS =
      """
      Arrows: select a card
      Shift+arrows, or drag: move it
      Enter: edit it
      Delete: delete it
      Esc: leave it

      Ctrl+N: add a card
      F2: rename the column
      Ctrl+Shift+Left or Right, or drag its count: move the column

      Ctrl+F: search, also for a #tag
      Ctrl+Z: undo
      Ctrl+Shift+Z: redo\
      """
          .replace("Ctrl", Swing.MENU_NAME);

  private final Store<Kanban, AppAction> store;
  private final Dispatcher<AppAction> dispatcher;
  private final Runnable leave;
  private final JPanel content = Swing.named(Ui.panel(new BorderLayout()), "Sidebar");
  private @Nullable CardEditor editor;
  final JPanel panel = Ui.card(content);

  Sidebar(Store<Kanban, AppAction> store, Dispatcher<AppAction> dispatcher, Runnable leave) {
    this.dispatcher = dispatcher;
    this.store = store;
    this.leave = leave;
    panel.setPreferredSize(new Dimension(UIScale.scale(250), 0));
    show(null);
  }

  void show(@Nullable Long card) {
    if (editor != null) {
      editor.close();
    }
    editor = card == null ? null : editorOf(card);
    Ui.replace(
        content,
        List.of(editor == null ? Ui.above(Ui.heading("Keys"), Ui.note(KEYS)) : editor.panel));
  }

  /** The scope looks the card up each time, so it follows the card from column to column. */
  private CardEditor editorOf(long card) {
    Function<Kanban, @Nullable Card> content = app -> find(app.board(), card);
    Store<Card, CardAction> scope =
        store.scope(content, action -> inColumns(home(card), inCards(card, action)));
    Runnable delete =
        () -> {
          leave.run();
          dispatcher.dispatch(inColumns(home(card), ColumnActions.deleteCard(card)));
        };
    return new CardEditor(
        card,
        scope,
        new CardEditor.Callbacks(KanbanActions.bind(dispatcher)::endTyping, leave, delete));
  }

  private static @Nullable Card find(Board board, long card) {
    return Queries.columnOf(board, card)
        .map(column -> Queries.card(Queries.column(board, column), card))
        .orElse(null);
  }

  private long home(long card) {
    return Queries.columnOf(store.getState().board(), card).orElseThrow();
  }

  void focus() {
    if (editor != null) {
      editor.focus();
    }
  }
}
