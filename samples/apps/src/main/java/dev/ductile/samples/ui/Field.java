package dev.ductile.samples.ui;

import java.awt.KeyboardFocusManager;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;

/** A captioned text input. */
public final class Field {
  private final JTextComponent input;
  private final JComponent component;

  private Field(String caption, JTextComponent input, JComponent frame) {
    this.input = Ui.named(input, caption);
    JLabel label = Ui.label(caption, "font: -1");
    label.setForeground(Ui.MUTED);
    label.setLabelFor(input);
    component = Ui.column(4, label, frame);
  }

  public static Field line(String caption) {
    JTextField input = new JTextField();
    return new Field(caption, input, input);
  }

  public static Field area(String caption, int rows) {
    JTextArea input = new JTextArea(rows, 0);
    input.setLineWrap(true);
    input.setWrapStyleWord(true);
    // Tab moves on, as it does in the other fields.
    input.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    return new Field(caption, input, new JScrollPane(input));
  }

  public JComponent component() {
    return component;
  }

  public String text() {
    return input.getText();
  }

  public JTextComponent input() {
    return input;
  }

  public void setEditable(boolean editable) {
    input.setEditable(editable);
  }

  /** Returns whether there is text, and marks the field if not. */
  public boolean require() {
    boolean filled = !text().isBlank();
    JComponent frame =
        input instanceof JTextArea ? (JComponent) input.getParent().getParent() : input;
    frame.putClientProperty("JComponent.outline", filled ? null : "error");
    return filled;
  }

  /** Marks each empty field, and returns whether all have text. */
  public static boolean requireAll(Field... fields) {
    return Stream.of(fields).filter(field -> !field.require()).toList().isEmpty();
  }

  public void onEnter(Runnable action) {
    ((JTextField) input).addActionListener(event -> action.run());
  }
}
