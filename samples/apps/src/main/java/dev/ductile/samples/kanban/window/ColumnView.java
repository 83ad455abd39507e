package dev.ductile.samples.kanban.window;

import dev.ductile.Store;
import dev.ductile.samples.kanban.state.Column;
import dev.ductile.samples.kanban.state.ColumnAction;
import dev.ductile.samples.kanban.state.ColumnActions;
import dev.ductile.samples.kanban.state.Search;
import dev.ductile.samples.ui.Ui;
import dev.ductile.swing.SwingBindings;
import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;

/** One column. Its store holds that column alone, and takes only a column's actions. */
final class ColumnView {
  /** What a column asks of the board around it. */
  record Callbacks(
      LongSupplier freeCardId,
      LongConsumer added,
      LongConsumer select,
      Runnable endTyping,
      Runnable deleteColumn) {}

  final CardStack cards;
  final JLabel grip = Swing.named(Ui.label("", "font: bold -1"), "Count");
  final JPanel panel = Ui.panel(new BorderLayout(0, 6));
  private final Store<Column, ColumnAction> store;
  private final Callbacks callbacks;
  private final JTextField titleField = Swing.field("Column title");
  private final JTextField newCard = Swing.entry("Add a card", this::add);
  private final SwingBindings<Column, ColumnAction> bind;
  private Search search = Search.NONE;

  ColumnView(Store<Column, ColumnAction> store, Callbacks callbacks) {
    this.store = store;
    this.callbacks = callbacks;
    cards = Swing.named(new CardStack(callbacks.select()), "Cards");
    bind = SwingBindings.of(store);
    layOut();
    listen();
    bind.text(titleField, Column::title, ColumnActions::rename);
    bind.value(column -> column, this::show);
  }

  private void layOut() {
    grip.setForeground(Swing.MUTED);
    grip.setCursor(Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR));
    Swing.styled(
        titleField,
        "font: bold +1; background: #e9e9f1; borderColor: #e9e9f1; focusedBackground: #fff; margin: 3,4,3,4");
    JPanel header = Ui.panel(new BorderLayout(2, 0), titleField);
    header.add(grip, BorderLayout.WEST);
    header.add(Swing.cross("Delete column", callbacks.deleteColumn()), BorderLayout.EAST);
    JScrollPane scroller = Swing.bareScroller(cards);
    Swing.styled(scroller.getVerticalScrollBar(), "track: #e9e9f1");
    panel.add(header, BorderLayout.NORTH);
    panel.add(scroller);
    panel.add(newCard, BorderLayout.SOUTH);
    outline(false);
  }

  private void listen() {
    Swing.onFocusLost(titleField, callbacks.endTyping());
    titleField.addActionListener(event -> cards.requestFocusInWindow());
    Swing.bind(panel, "ESCAPE", cards::requestFocusInWindow);
    Swing.bind(panel, Swing.MENU + " N", newCard::requestFocusInWindow);
    Swing.bind(cards, "F2", titleField::requestFocusInWindow);
    cards.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            outline(true);
          }

          @Override
          public void focusLost(FocusEvent event) {
            outline(false);
          }
        });
  }

  /** Shows where the keys or a dragged column would go. */
  void outline(boolean on) {
    Swing.styled(
        panel, "background: #e9e9f1; border: 8,8,8,8," + (on ? "#a99fe8" : "#e9e9f1") + ",1,14");
  }

  void filter(Search search) {
    this.search = search;
    show(store.getState());
  }

  private void show(Column column) {

    cards.show(column, search);
    grip.setText(String.format(Locale.ROOT, " %,d ", cards.count()));
  }

  /** Takes the focus, at the row that is nearest to this one. */
  void enterAt(int row) {
    cards.requestFocusInWindow();
    if (cards.count() > 0) {
      callbacks
          .select()
          .accept(cards.getModel().getElementAt(Math.max(0, Math.min(row, cards.count() - 1))));
    }
  }

  private void add(String text) {
    long card = callbacks.freeCardId().getAsLong();
    bind.dispatch(ColumnActions.addCard(card, text));
    callbacks.added().accept(card);
  }

  void deleteSelected() {
    int row = cards.getSelectedIndex();
    if (row >= 0) {
      bind.dispatch(ColumnActions.deleteCard(cards.getSelectedValue()));
      enterAt(row);
    }
  }

  void close() {
    bind.close();
  }
}
