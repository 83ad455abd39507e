package dev.ductile.samples.ui;

import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** An error message that takes no room while there is none. */
public final class Banner {
  private final JTextArea message = Ui.paragraph("", "foreground: #a3232f");
  private final JPanel box =
      Ui.styled(Ui.card(message), "background: #fdeef0; border: 10,14,10,14,#f0bcc2,1,12");

  public Banner(String name) {
    message.setName(name);
    box.setVisible(false);
  }

  public JComponent component() {
    return box;
  }

  public void show(@Nullable String text) {
    message.setText(text == null ? "" : text);
    box.setVisible(text != null);
  }
}
