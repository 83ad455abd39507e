package dev.ductile.samples.kanban.window;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.dnd.DragSource;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import javax.swing.ImageIcon;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JLayeredPane;
import javax.swing.JRootPane;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Drags a column's cards, or the column itself. Letting go away from the board moves nothing. */
final class Dragging extends MouseAdapter {
  /** How far outside the board a drag still counts, and how near its edge it scrolls. */
  private static final int EDGE = 30;

  /** What is held: a card, or for none the column. The points are in the handle. */
  private record Grab(@Nullable Long card, Point start, Rectangle shape) {}

  private final BoardView board;
  private final long column;
  private final JComponent handle;
  private final JLabel ghost = new JLabel();
  private final Timer scrolling = new Timer(30, event -> scroll());
  private @Nullable Grab grab;
  private boolean moving;

  /** In the board's panel, which stays where it is while the columns scroll. */
  private Point pointer = new Point();

  private Dragging(BoardView board, long column, JComponent handle) {
    this.board = board;
    this.column = column;
    this.handle = handle;
  }

  static void install(BoardView board, long column, ColumnView view) {
    Dragging ofCards = new Dragging(board, column, view.cards);
    view.cards.addMouseListener(ofCards);
    view.cards.onDrag(ofCards::mouseDragged);
    Dragging ofColumn = new Dragging(board, column, view.grip);
    view.grip.addMouseListener(ofColumn);
    view.grip.addMouseMotionListener(ofColumn);
  }

  @Override
  public void mousePressed(MouseEvent event) {
    end();
    if (!SwingUtilities.isLeftMouseButton(event)) {
      return;
    }
    if (handle instanceof CardStack cards) {
      int row = cards.locationToIndex(event.getPoint());
      Rectangle shape = cards.getCellBounds(row, row);
      if (shape != null && shape.contains(event.getPoint())) {
        grab = new Grab(cards.getModel().getElementAt(row), event.getPoint(), shape);
      }
    } else {
      grab = new Grab(null, event.getPoint(), handle.getParent().getBounds());
    }
  }

  @Override
  public void mouseClicked(MouseEvent event) {
    if (event.getClickCount() == 2 && handle instanceof CardStack) {
      board.edit();
    }
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    if (grab == null
        || (!moving && event.getPoint().distance(grab.start()) < DragSource.getDragThreshold())) {
      return;
    }
    pointer = SwingUtilities.convertPoint(handle, event.getPoint(), board.panel);
    if (!moving) {
      moving = true;
      lift(grab);
      scrolling.start();
    }
    if (ghost.getParent() != null) {
      Point at = SwingUtilities.convertPoint(board.panel, pointer, ghost.getParent());
      at.translate(grab.shape().x - grab.start().x, grab.shape().y - grab.start().y);
      ghost.setLocation(at);
    }
    showTarget(target());
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    Grab dropped = grab;
    Long target = moving ? target() : null;
    end();
    if (dropped == null || target == null) {
      return;
    } else if (dropped.card() == null) {
      board.moveColumn(column, target);
    } else {
      board.moveCard(dropped.card(), target, gapIn(target));
    }
  }

  private void lift(Grab held) {
    JRootPane root = handle.getRootPane();
    if (root == null) {
      return;
    }
    Rectangle shape = held.shape();
    var picture = new BufferedImage(shape.width, shape.height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = picture.createGraphics();
    g.setComposite(AlphaComposite.SrcOver.derive(0.8f));
    g.translate(-shape.x, -shape.y);
    g.setClip(shape);
    (held.card() == null ? board.view(column).panel : handle).paint(g);
    g.dispose();
    ghost.setIcon(new ImageIcon(picture));
    ghost.setSize(shape.getSize());
    root.getLayeredPane().add(ghost, JLayeredPane.DRAG_LAYER);
  }

  private Point pointerIn(JComponent component) {
    return SwingUtilities.convertPoint(board.panel, pointer, component);
  }

  private int gapIn(long target) {
    CardStack cards = board.view(target).cards;
    Rectangle shown = cards.getVisibleRect();
    return cards.gapAt(Math.max(shown.y, Math.min(pointerIn(cards).y, shown.y + shown.height)));
  }

  private @Nullable Long target() {
    Point at = pointerIn(board.strip);
    Rectangle reach = board.strip.getVisibleRect();
    reach.grow(EDGE, EDGE);
    if (!reach.contains(at) || !board.order().contains(column)) {
      return null;
    }
    return board.order().stream()
        .filter(id -> board.view(id).panel.getBounds().getMaxX() >= at.x)
        .findFirst()
        .orElse(board.order().get(board.order().size() - 1));
  }

  private void showTarget(@Nullable Long target) {
    for (Long id : board.order()) {
      ColumnView view = board.view(id);
      if (handle instanceof CardStack) {
        view.cards.showGap(id.equals(target) ? gapIn(id) : -1);
      } else {
        view.outline(id.equals(target));
      }
    }
  }

  private void scroll() {
    if (!handle.isDisplayable()) {
      // Its column was undone in mid-drag, so no release will come.
      end();
      return;
    }
    Long target = target();
    if (target != null) {
      board.strip.scrollRectToVisible(aroundPointer(board.strip));
      if (handle instanceof CardStack) {
        CardStack cards = board.view(target).cards;
        Rectangle wanted = aroundPointer(cards);
        cards.scrollRectToVisible(new Rectangle(0, wanted.y, 1, wanted.height));
      }
      showTarget(target);
    }
  }

  private Rectangle aroundPointer(JComponent component) {
    Rectangle around = new Rectangle(pointerIn(component));
    around.grow(EDGE, EDGE);
    return around;
  }

  private void end() {
    if (moving) {
      scrolling.stop();
      showTarget(null);
      ghost.setSize(0, 0);
      if (ghost.getParent() != null) {
        ghost.getParent().remove(ghost);
      }
    }
    grab = null;
    moving = false;
  }
}
