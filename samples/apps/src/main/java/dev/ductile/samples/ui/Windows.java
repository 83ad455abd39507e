package dev.ductile.samples.ui;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import java.awt.Dimension;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JFrame;

/** The samples' look, and their frame. Call these on the event thread. */
public final class Windows {
  private Windows() {}

  public static void installLook() {
    FlatLaf.setGlobalExtraDefaults(
        Map.of(
            "@accentColor", String.format("#%06x", Ui.ACCENT.getRGB() & 0xffffff),
            "Button.arc", "10",
            "Button.margin", "5,16,5,16",
            "TextComponent.arc", "10",
            "ScrollPane.TextComponent.arc", "10",
            "TextField.margin", "5,8,5,8",
            "TextArea.margin", "5,4,5,4",
            "ScrollBar.track", "#f4f4f8",
            "ScrollBar.thumbArc", "999",
            "ScrollBar.thumbInsets", "2,3,2,1"));
    FlatInterFont.installLazy();
    FlatLaf.setPreferredFontFamily(FlatInterFont.FAMILY);
    FlatLightLaf.setup();
  }

  public static JFrame open(String title, JComponent content, Runnable onClose) {
    JFrame frame = new JFrame(title);
    frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            onClose.run();
          }
        });
    frame.setContentPane(content);
    frame.setSize(760, 560);
    frame.setMinimumSize(new Dimension(560, 460));
    frame.setLocationRelativeTo(null);
    frame.setVisible(true);
    return frame;
  }
}
