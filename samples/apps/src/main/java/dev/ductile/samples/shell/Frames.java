package dev.ductile.samples.shell;

import dev.ductile.samples.ui.Windows;
import javax.swing.JComponent;
import javax.swing.JFrame;

/** Puts an app's page on the screen. Call this on the event thread. */
public final class Frames {
  private Frames() {}

  /** Opens a frame of the usual size, unless the page has set its own. */
  public static JFrame open(String title, JComponent page, Runnable onClose) {
    JFrame frame = Windows.open(title, page, onClose);
    if (page.isPreferredSizeSet()) {
      frame.pack();
      frame.setLocationRelativeTo(null);
    }
    return frame;
  }
}
