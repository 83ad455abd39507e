package dev.ductile.samples.kanban.window;

import static java.util.Objects.requireNonNull;

import dev.ductile.Store;
import dev.ductile.samples.kanban.state.AppAction;
import dev.ductile.samples.kanban.state.Board;
import dev.ductile.samples.kanban.state.BoardAction;
import dev.ductile.samples.kanban.state.BoardActions;
import dev.ductile.samples.kanban.state.BoardReducer;
import dev.ductile.samples.kanban.state.Column;
import dev.ductile.samples.kanban.state.ColumnAction;
import dev.ductile.samples.kanban.state.Kanban;
import dev.ductile.samples.kanban.state.KanbanActions;
import dev.ductile.samples.kanban.state.Queries;
import dev.ductile.samples.kanban.state.SearchActions;
import dev.ductile.samples.ui.Ui;
import dev.ductile.swing.SwingBindings;
import java.awt.BorderLayout;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;

/** Keeps a view for each column, and does what spans them: the selection and the moves. */
final class BoardView {
  private final Store<Kanban, AppAction> store;
  private final SwingBindings<Kanban, AppAction> bind;
  private final Map<Long, ColumnView> views = new HashMap<>();
  private final Sidebar sidebar;
  private List<Long> order = List.of();
  private @Nullable Long selected;
  final Strip strip = new Strip();
  final JPanel panel = Ui.panel(new BorderLayout(12, 0), strip.inScroller());

  BoardView(Store<Kanban, AppAction> store, SwingBindings<Kanban, AppAction> bind) {
    this.store = store;
    this.bind = bind;
    sidebar = new Sidebar(store, bind, this::focus);
    panel.add(sidebar.panel, BorderLayout.EAST);
    bind.value(Kanban::board, this::show);
    bind.value(Kanban::search, search -> views.values().forEach(view -> view.filter(search)));
  }

  private Board board() {
    return store.getState().board();
  }

  private void show(Board board) {
    if (!board.order().equals(order)) {
      order = board.order();
      for (long gone : views.keySet().stream().filter(id -> !order.contains(id)).toList()) {
        ColumnView view = requireNonNull(views.remove(gone));
        view.close();
        strip.remove(view.panel);
      }
      for (int place = 0; place < order.size(); place++) {
        ColumnView view = views.computeIfAbsent(order.get(place), this::connect);
        // Unlike removing and adding, this keeps the focus.
        strip.setComponentZOrder(view.panel, place);
      }
      strip.revalidate();
      strip.repaint();
    }
    if (selected != null && Queries.columnOf(board, selected).isEmpty()) {
      select(null);
    }
  }

  private ColumnView connect(long id) {
    Store<Column, ColumnAction> scope =
        BoardReducer.scopeColumns(store.scope(Kanban::board, (BoardAction action) -> action), id);

    var view =
        new ColumnView(
            scope,
            new ColumnView.Callbacks(
                () -> Queries.freeCardId(board()),
                this::showNewCard,
                this::select,
                KanbanActions.bind(bind)::endTyping,
                () -> bind.dispatch(BoardActions.deleteColumn(id))));
    view.filter(store.getState().search());
    view.cards.mark(selected);
    bindKeys(id, view.cards);
    Dragging.install(this, id, view);
    strip.add(view.panel);
    return view;
  }

  private void bindKeys(long column, CardStack cards) {
    Map.of("LEFT", -1, "RIGHT", 1)
        .forEach(
            (key, step) -> {
              Swing.bind(cards, key, () -> stepAside(active(column), step));
              Swing.bind(cards, "shift " + key, () -> moveSelected(active(column), step, 0));
              Swing.bind(
                  cards,
                  Swing.MENU + " shift " + key,
                  () -> moveColumn(column, beside(column, step)));
            });
    Swing.bind(cards, "shift UP", () -> moveSelected(active(column), 0, -1));
    // The gap right below a card is where it is already.
    Swing.bind(cards, "shift DOWN", () -> moveSelected(active(column), 0, 2));
    Swing.bind(cards, "DELETE", () -> view(active(column)).deleteSelected());
    Swing.bind(cards, "BACK_SPACE", () -> view(active(column)).deleteSelected());
    Swing.bind(cards, "ENTER", this::edit);
    Swing.bind(cards, "ESCAPE", () -> select(null));
  }

  /** The focus follows a card a moment later, so a quick key still reaches the column it left. */
  private long active(long focused) {
    return order.stream()
        .filter(id -> !view(id).cards.isSelectionEmpty())
        .findFirst()
        .orElse(focused);
  }

  private void stepAside(long column, int step) {
    enter(beside(column, step), view(column).cards.getSelectedIndex());
  }

  ColumnView view(long column) {
    return requireNonNull(views.get(column));
  }

  List<Long> order() {
    return order;
  }

  private long beside(long column, int step) {
    return order.get(Math.max(0, Math.min(order.indexOf(column) + step, order.size() - 1)));
  }

  void select(@Nullable Long card) {
    if (!Objects.equals(card, selected)) {
      selected = card;
      sidebar.show(card);
    }
    for (ColumnView view : views.values()) {
      view.cards.mark(card);
      view.cards.ensureIndexIsVisible(view.cards.getSelectedIndex());
    }
  }

  private void showNewCard(long card) {
    bind.dispatch(SearchActions.typed(""));
    select(card);
  }

  void edit() {
    sidebar.focus();
  }

  /** Gives the keys to the selected card's column, or else to the first one that shows a card. */
  void focus() {
    if (selected != null) {
      Queries.columnOf(board(), selected).ifPresent(id -> view(id).cards.requestFocusInWindow());
    } else if (!order.isEmpty()) {
      enter(
          order.stream().filter(id -> view(id).cards.count() > 0).findFirst().orElse(order.get(0)),
          0);
    }
  }

  private void enter(long column, int row) {
    if (view(column).cards.count() == 0) {
      select(null);
    }
    view(column).enterAt(row);
    reveal(column);
  }

  void reveal(long column) {
    panel.validate();
    JPanel shown = view(column).panel;
    shown.scrollRectToVisible(new Rectangle(shown.getSize()));
  }

  private void moveSelected(long from, int columns, int rows) {
    CardStack cards = view(from).cards;
    if (cards.getSelectedIndex() >= 0) {
      moveCard(cards.getSelectedValue(), beside(from, columns), cards.getSelectedIndex() + rows);
    }
  }

  /** Moves a card into the gap above a row of a column. */
  void moveCard(long card, long to, int row) {
    Queries.columnOf(board(), card)
        .ifPresent(
            from -> {
              int gap = view(to).cards.indexOfGap(row);
              boolean leavesRoomAbove =
                  from == to && Queries.column(board(), to).order().indexOf(card) < gap;
              bind.dispatch(BoardActions.moveCard(card, from, to, leavesRoomAbove ? gap - 1 : gap));
              view(to).cards.requestFocusInWindow();
              select(card);
              reveal(to);
            });
  }

  void moveColumn(long column, long toPlaceOf) {
    bind.dispatch(BoardActions.moveColumn(column, order.indexOf(toPlaceOf)));
    reveal(column);
  }
}
