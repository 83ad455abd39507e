package dev.ductile.samples.kanban.window;

import com.formdev.flatlaf.util.UIScale;
import dev.ductile.Store;
import dev.ductile.samples.kanban.state.Card;
import dev.ductile.samples.kanban.state.CardAction;
import dev.ductile.samples.kanban.state.CardActions;
import dev.ductile.samples.kanban.state.Queries;
import dev.ductile.samples.ui.Ui;
import dev.ductile.swing.SwingBindings;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.util.Set;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;

/** The selected card's form. Each key is an action, so there is nothing to confirm. */
final class CardEditor {
  record Callbacks(Runnable endTyping, Runnable leave, Runnable delete) {}

  private static final int MAX_TAGS_HEIGHT = 130;

  final JPanel panel;
  private final Store<Card, CardAction> store;
  private final JTextArea textArea = area("Text", 3);
  private final JTextField newTag = Swing.entry("Add a tag", this::tag);
  private final JPanel tags = Swing.named(Ui.column(4), "Tags");
  private final JScrollPane tagScroller = Swing.bareScroller(tags);
  private final SwingBindings<Card, CardAction> bind;

  CardEditor(long id, Store<Card, CardAction> store, Callbacks callbacks) {
    this.store = store;
    JTextArea notesArea = area("Notes", 4);
    bind = SwingBindings.of(store);
    bind.text(textArea, Card::text, CardActions::editText);
    bind.text(notesArea, Card::notes, CardActions::editNotes);

    panel =
        Ui.between(
            Ui.column(
                8,
                Swing.named(Ui.label("Card #" + id, "font: bold +1"), "Card"),
                new JScrollPane(textArea),
                Ui.note("Notes")),
            new JScrollPane(notesArea),
            Ui.column(8, newTag, tagScroller, Ui.button("Delete card", callbacks.delete())));
    Swing.onFocusLost(textArea, callbacks.endTyping());
    Swing.onFocusLost(notesArea, callbacks.endTyping());
    Swing.bind(textArea, "ENTER", callbacks.leave());
    Swing.bind(panel, "ESCAPE", callbacks.leave());
    bind.value(Card::tags, this::showTags);
  }

  private static JTextArea area(String name, int rows) {
    JTextArea area = Swing.named(new JTextArea(rows, 0), name);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    area.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    return area;
  }

  private void showTags(Set<String> all) {
    Ui.replace(tags, all.stream().map(this::chip).toList());
    int height = Math.min(tags.getPreferredSize().height, UIScale.scale(MAX_TAGS_HEIGHT));
    tagScroller.setPreferredSize(new Dimension(0, height));
    panel.revalidate();
  }

  private JComponent chip(String tag) {
    JLabel label = Ui.label(tag, "font: -1");
    JPanel chip = Swing.styled(Ui.panel(new BorderLayout(), label), "border: 1,8,1,2,#fff,0,10");
    chip.setBackground(CardFace.colorOf(tag));
    Runnable untag =
        () -> {
          newTag.requestFocusInWindow();
          bind.dispatch(CardActions.untag(tag));
        };
    chip.add(Swing.cross("Remove " + tag, untag), BorderLayout.EAST);
    return chip;
  }

  private void tag(String typed) {
    store.dispatchAll(Queries.tagsIn(typed).stream().map(CardActions::tag).toList());
  }

  void focus() {
    textArea.requestFocusInWindow();
  }

  void close() {
    bind.close();
  }
}
