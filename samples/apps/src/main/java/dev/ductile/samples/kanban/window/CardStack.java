package dev.ductile.samples.kanban.window;

import com.formdev.flatlaf.util.UIScale;
import dev.ductile.samples.kanban.state.Column;
import dev.ductile.samples.kanban.state.Queries;
import dev.ductile.samples.kanban.state.Search;
import java.awt.Graphics;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import javax.swing.AbstractListModel;
import javax.swing.JList;
import javax.swing.ListSelectionModel;
import org.jspecify.annotations.Nullable;

/** A column's cards. It reads the state's own collections, and only the rows that it paints. */
@SuppressWarnings("serial")
final class CardStack extends JList<Long> {
  private final class Rows extends AbstractListModel<Long> {
    @Override
    public int getSize() {
      return visible.size();
    }

    @Override
    public Long getElementAt(int row) {
      return visible.get(row);
    }

    void changed() {
      fireContentsChanged(this, 0, Integer.MAX_VALUE);
    }
  }

  private final Rows rows = new Rows();
  private Column column = new Column("", Map.of(), List.of());
  private Search search = Search.NONE;
  private List<Long> visible = List.of();
  private @Nullable Long marked;
  private boolean marking;
  private int gap = -1;
  private Consumer<MouseEvent> onDrag = event -> {};

  CardStack(LongConsumer onSelect) {
    CardFace face = new CardFace();
    setModel(rows);
    setCellRenderer(
        (list, id, row, selected, focused) -> face.showing(id, Queries.card(column, id), selected));
    setFixedCellHeight(UIScale.scale(CardFace.ROW_HEIGHT));
    setFixedCellWidth(1);
    setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    setOpaque(false);
    addListSelectionListener(
        event -> {
          if (!marking && getSelectedValue() != null) {
            onSelect.accept(getSelectedValue());
          }
        });
  }

  @SuppressWarnings("ReferenceEquality") // What did not change keeps its instance.
  void show(Column column, Search search) {
    boolean sameRows =
        column.order() == this.column.order()
            && search.hits() == this.search.hits()
            && search.answered().equals(this.search.answered());
    this.column = column;
    this.search = search;
    if (!sameRows) {
      visible = Queries.visible(column.order(), search);
      rows.changed();
      mark(marked);
    }
    repaint();
  }

  /** Selects the board's one selected card, if it is among these. */
  void mark(@Nullable Long card) {
    marked = card;
    marking = true;
    int row = getSelectedIndex();
    if (row < 0 || row >= visible.size() || !visible.get(row).equals(card)) {
      clearSelection();
      if (card != null && column.cards().containsKey(card)) {
        setSelectedIndex(visible.indexOf(card));
      }
    }
    marking = false;
  }

  int count() {
    return visible.size();
  }

  /** Returns the index in the whole column of the gap above a row, which a search may shift. */
  int indexOfGap(int row) {
    return row >= visible.size()
        ? column.order().size()
        : column.order().indexOf(visible.get(Math.max(0, row)));
  }

  /** Returns the row below the gap that is nearest to a height. */
  int gapAt(int y) {
    return Math.max(0, Math.min(count(), (y + getFixedCellHeight() / 2) / getFixedCellHeight()));
  }

  /** Draws a line above a row, or none for -1. */
  void showGap(int row) {
    if (row != gap) {
      gap = row;
      repaint();
    }
  }

  void onDrag(Consumer<MouseEvent> listener) {
    onDrag = listener;
  }

  /** A plain list would move its selection with the pointer. */
  @Override
  protected void processMouseMotionEvent(MouseEvent event) {
    if (event.getID() == MouseEvent.MOUSE_DRAGGED) {
      onDrag.accept(event);
    } else {
      super.processMouseMotionEvent(event);
    }
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  protected void paintComponent(Graphics g) {
    super.paintComponent(g);
    if (gap >= 0) {
      int thickness = UIScale.scale(3);
      int y = Math.min(gap * getFixedCellHeight() - thickness / 2, getHeight() - thickness);
      g.setColor(Swing.ACCENT);
      g.fillRect(2, Math.max(0, y), getWidth() - 4, thickness);
    }
  }
}
