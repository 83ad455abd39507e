package dev.ductile.samples.kanban.window;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import dev.ductile.Store;
import dev.ductile.samples.kanban.state.AppAction;
import dev.ductile.samples.kanban.state.BoardActions;
import dev.ductile.samples.kanban.state.Kanban;
import dev.ductile.samples.kanban.state.KanbanActions;
import dev.ductile.samples.kanban.state.Queries;
import dev.ductile.samples.kanban.state.SearchActions;
import dev.ductile.samples.ui.Banner;
import dev.ductile.samples.ui.Ui;
import dev.ductile.swing.SwingBindings;
import java.awt.Dimension;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTextField;

/** The whole window: search, undo and the board. Use it on the event thread. */
public final class KanbanView {
  private final Store<Kanban, AppAction> store;
  private final SwingBindings<Kanban, AppAction> bind;
  private final BoardView board;
  private final JComponent page;

  public KanbanView(Store<Kanban, AppAction> store, String subtitle) {
    this.store = store;
    bind = SwingBindings.of(store);
    board = new BoardView(store, bind);
    var history = KanbanActions.bind(bind);
    JButton undo = Ui.button("Undo", history::undo);
    JButton redo = Ui.button("Redo", history::redo);
    // A click leaves the keys where they were.
    undo.setFocusable(false);
    redo.setFocusable(false);
    bind.value(app -> app.history().canUndo(), undo::setEnabled);
    bind.value(app -> app.history().canRedo(), redo::setEnabled);

    Banner banner = new Banner("Problem");
    bind.value(
        Kanban::saveProblem,
        problem -> banner.show(problem.isEmpty() ? null : "Not saved yet. " + problem));

    JTextField search = searchField();
    JTextField newColumn = Swing.entry("Add a column", this::addColumn);
    newColumn.setColumns(12);
    JComponent tools = Ui.beside(search, Ui.beside(newColumn, Ui.columns(undo, redo)));
    page =
        Ui.page("Kanban", subtitle, Ui.above(Ui.column(8, tools, banner.component()), board.panel));
    page.setPreferredSize(UIScale.scale(new Dimension(1080, 660)));
    Swing.bind(page, Swing.MENU + " Z", history::undo);
    Swing.bind(page, Swing.MENU + " shift Z", history::redo);
    Swing.bind(page, Swing.MENU + " Y", history::redo);
    Swing.bind(page, Swing.MENU + " F", search::requestFocusInWindow);
  }

  private JTextField searchField() {
    JTextField field = Swing.field("Search");
    field.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
    bind.text(field, app -> app.search().typed(), SearchActions::typed);

    Runnable toFirstHit =
        () -> {
          board.select(null);
          board.focus();
        };
    field.addActionListener(event -> toFirstHit.run());
    Swing.bind(field, "DOWN", toFirstHit);
    Swing.bind(
        field,
        "ESCAPE",
        () -> {
          field.setText("");
          board.focus();
        });
    return field;
  }

  private void addColumn(String title) {
    long column = Queries.freeColumnId(store.getState().board());
    bind.dispatch(BoardActions.addColumn(column, title));
    if (board.order().contains(column)) {
      board.reveal(column);
    }
  }

  public JComponent page() {
    return page;
  }

  /** Dispatches, and shows the result at once. */
  public void dispatch(AppAction action) {
    bind.dispatch(action);
  }

  /** Selects a card, and scrolls to it. */
  public void select(long card) {
    board.select(card);
  }
}
