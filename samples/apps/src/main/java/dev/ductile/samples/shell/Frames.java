package dev.ductile.samples.shell;

import dev.ductile.samples.ui.Windows;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import javax.swing.JComponent;
import javax.swing.JFrame;

/** Puts an app's page on the screen. Call this on the event thread. */
public final class Frames {
  private Frames() {}

  /** Opens a frame of the usual size, unless the page has set its own. */
  public static JFrame open(String title, JComponent page, Runnable onClose) {
    JFrame frame = Windows.open(title, page, onClose);
    if (page.isPreferredSizeSet()) {
      Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
      Dimension size = frame.getPreferredSize();
      // In one step: on X11, a move right after a resize can be lost.
      frame.setBounds(
          screen.intersection(
              new Rectangle(
                  screen.x + (screen.width - size.width) / 2,
                  screen.y + (screen.height - size.height) / 2,
                  size.width,
                  size.height)));
    }
    return frame;
  }
}
