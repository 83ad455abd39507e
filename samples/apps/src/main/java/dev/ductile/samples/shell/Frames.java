package dev.ductile.samples.shell;

import dev.ductile.samples.ui.Windows;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import javax.swing.JComponent;
import javax.swing.JFrame;

/** Puts an app's page on the screen. Call this on the event thread. */
public final class Frames {
  private Frames() {}

  /** Opens a frame of the usual size, unless the page has set its own. */
  public static JFrame open(String title, JComponent page, Runnable onClose) {
    if (!page.isPreferredSizeSet()) {
      return Windows.open(title, page, onClose);
    }
    // Sized before it shows: on X11, a change right after that can be lost.
    JFrame frame = new JFrame(title);
    frame.setContentPane(page);
    Dimension wanted = page.getPreferredSize();
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setSize(Math.min(wanted.width, screen.width), Math.min(wanted.height, screen.height));
    frame.setLocationRelativeTo(null);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            frame.dispose();
            onClose.run();
          }
        });
    frame.setVisible(true);
    return frame;
  }
}
