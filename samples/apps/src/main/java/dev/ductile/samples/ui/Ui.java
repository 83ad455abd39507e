package dev.ductile.samples.ui;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.LayoutManager;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.text.DefaultCaret;

/** Makes the samples' components. Names are for tests and screen readers. */
public final class Ui {
  static final Color ACCENT = new Color(0x5b47d6);
  static final Color PAGE = new Color(0xf4f4f8);
  static final Color MUTED = new Color(0x62627a);

  private Ui() {}

  static <C extends JComponent> C named(C component, String name) {
    component.setName(name);
    return component;
  }

  static <C extends JComponent> C styled(C component, String style) {
    component.putClientProperty(FlatClientProperties.STYLE, style);
    return component;
  }

  /** Returns a label that shows {@code <html>} as those six characters. */
  public static JLabel label(String text, String style) {
    JLabel label = new JLabel();
    label.putClientProperty("html.disable", true);
    label.setText(text);
    return styled(label, style);
  }

  /** Returns text that wraps. */
  public static JTextArea paragraph(String text, String style) {
    JTextArea area = new JTextArea();
    // Otherwise each new paragraph would scroll itself into view.
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    area.setText(text);
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setOpaque(false);
    area.setBorder(null);
    area.setFocusable(false);
    // A wrapping area otherwise refuses to get narrower than it once was.
    area.setMinimumSize(new Dimension(0, 0));
    return styled(area, style);
  }

  public static JTextArea text(String text) {
    return paragraph(text, "");
  }

  public static JTextArea heading(String text) {
    return paragraph(text, "font: bold +1");
  }

  public static JTextArea note(String text) {
    JTextArea note = paragraph(text, "font: -1");
    note.setForeground(MUTED);
    return note;
  }

  /** Returns a note that can be selected and copied. */
  public static JTextArea address(String text) {
    JTextArea address = note(text);
    address.setFocusable(true);
    return address;
  }

  public static JButton button(String text, Runnable onClick) {
    JButton button = named(new JButton(text), text);
    button.addActionListener(event -> onClick.run());
    return button;
  }

  public static JButton primaryButton(String text, Runnable onClick) {
    return styled(
        button(text, onClick),
        "background: #5b47d6; foreground: #fff; hoverBackground: #4c39c4; pressedBackground: #3f2eab; focusedBackground: #5b47d6; borderColor: #5b47d6; font: bold");
  }

  /** Lays parts out from the top, each at the full width. */
  public static JPanel column(int gap, JComponent... parts) {
    return panel(new ColumnLayout(gap), parts);
  }

  /** Lays parts out side by side, in equal widths. */
  public static JPanel columns(JComponent... parts) {
    return panel(new GridLayout(1, 0, 12, 0), parts);
  }

  /** Puts buttons at the right edge. */
  public static JPanel buttons(JComponent... parts) {
    return beside(panel(new FlowLayout()), columns(parts));
  }

  /** Gives {@code main} the width that {@code side} leaves. */
  public static JPanel beside(JComponent main, JComponent side) {
    JPanel row = panel(new BorderLayout(12, 0), main);
    row.add(panel(new GridBagLayout(), side), BorderLayout.EAST);
    return row;
  }

  /** Gives {@code main} the height that the parts above and below it leave. */
  public static JPanel between(JComponent top, JComponent main, JComponent bottom) {
    JPanel panel = panel(new BorderLayout(0, 12), main);
    panel.add(top, BorderLayout.NORTH);
    panel.add(bottom, BorderLayout.SOUTH);
    return panel;
  }

  public static JPanel above(JComponent top, JComponent main) {
    JPanel panel = panel(new BorderLayout(0, 12), main);
    panel.add(top, BorderLayout.NORTH);
    return panel;
  }

  /** Returns a white box around a part. */
  public static JPanel card(JComponent content) {
    return styled(
        panel(new BorderLayout(), content), "background: #fff; border: 12,14,12,14,#dedee8,1,12");
  }

  /** Returns a window's content: a title, a line below it, and the rest. */
  public static JPanel page(String title, String subtitle, JComponent content) {
    JPanel page = above(column(2, label(title, "font: bold +9"), note(subtitle)), content);
    page.setOpaque(true);
    page.setBackground(PAGE);
    page.setBorder(BorderFactory.createEmptyBorder(20, 24, 24, 24));
    return page;
  }

  public static JPanel panel(LayoutManager layout, JComponent... parts) {
    JPanel panel = new JPanel(layout);
    panel.setOpaque(false);
    for (JComponent part : parts) {
      panel.add(part);
    }
    return panel;
  }

  /** Replaces a panel's content. */
  public static void replace(JPanel panel, List<? extends JComponent> parts) {
    panel.removeAll();
    parts.forEach(panel::add);
    panel.revalidate();
    panel.repaint();
  }
}
