package dev.ductile.samples.ui;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;

/** A scrolling list with one card an item. */
public final class CardList {
  private final JPanel cards = new Column();
  private final JScrollPane scroller = new JScrollPane(cards);

  public CardList(String name) {
    cards.setName(name);
    cards.setOpaque(false);
    scroller.setBorder(null);
    scroller.setOpaque(false);
    scroller.getViewport().setOpaque(false);
  }

  public JComponent component() {
    return scroller;
  }

  public <T> void show(Collection<T> items, String ifEmpty, Function<T, JComponent> content) {
    Ui.replace(
        cards,
        items.isEmpty()
            ? List.of(Ui.note(ifEmpty))
            : items.stream().map(content).map(Ui::card).toList());
  }

  public void scrollToEnd() {
    // After the layout that show() has asked for.
    SwingUtilities.invokeLater(
        () -> cards.scrollRectToVisible(new Rectangle(0, cards.getHeight() - 1, 1, 1)));
  }

  @SuppressWarnings("serial")
  private static final class Column extends JPanel implements Scrollable {
    Column() {
      super(new ColumnLayout(8));
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
      return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
      return 16;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
      return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
      return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
      return false;
    }
  }
}
