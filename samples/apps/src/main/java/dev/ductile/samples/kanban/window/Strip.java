package dev.ductile.samples.kanban.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.GridLayout;
import javax.swing.JPanel;
import javax.swing.JScrollPane;

/** Columns side by side. They share the width, and scroll once they would get too narrow. */
@SuppressWarnings("serial")
final class Strip extends JPanel {
  private static final int MIN_COLUMN_WIDTH = 220;

  Strip() {
    super(new GridLayout(1, 0, UIScale.scale(10), 0));
    setOpaque(false);
  }

  JScrollPane inScroller() {
    JScrollPane scroller = Swing.bareScroller(this);
    scroller.getHorizontalScrollBar().setUnitIncrement(UIScale.scale(20));
    return scroller;
  }

  /** A viewport stretches a smaller view to its own size. */
  @Override
  public Dimension getPreferredSize() {
    return new Dimension(getComponentCount() * UIScale.scale(MIN_COLUMN_WIDTH), 0);
  }
}
