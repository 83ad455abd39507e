package dev.ductile.samples.kanban.window;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.SystemInfo;
import dev.ductile.samples.ui.Ui;
import java.awt.Color;
import java.awt.event.ActionEvent;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.function.Consumer;
import javax.swing.AbstractAction;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.KeyStroke;

/** What the parts of the window share. */
final class Swing {
  static final Color ACCENT = new Color(0x5b47d6);
  static final Color MUTED = new Color(0x62627a);

  /** The modifier of shortcuts, as {@link KeyStroke} names it and as the keyboard does. */
  static final String MENU = SystemInfo.isMacOS ? "meta" : "ctrl";

  static final String MENU_NAME = SystemInfo.isMacOS ? "Cmd" : "Ctrl";

  private Swing() {}

  /** Binds a key that is pressed in a component or anywhere inside it. */
  static void bind(JComponent component, String key, Runnable work) {
    KeyStroke stroke = KeyStroke.getKeyStroke(key);
    component.getInputMap(JComponent.WHEN_FOCUSED).put(stroke, key);
    component.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).put(stroke, key);
    component
        .getActionMap()
        .put(
            key,
            new AbstractAction() {
              @Override
              public void actionPerformed(ActionEvent event) {
                work.run();
              }
            });
  }

  static void onFocusLost(JComponent component, Runnable work) {
    component.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            work.run();
          }
        });
  }

  static <C extends JComponent> C styled(C component, String style) {
    component.putClientProperty(FlatClientProperties.STYLE, style);
    return component;
  }

  /** Names a component for tests and screen readers. */
  static <C extends JComponent> C named(C component, String name) {
    component.setName(name);
    component.getAccessibleContext().setAccessibleName(name);
    return component;
  }

  static JScrollPane bareScroller(JComponent content) {
    JScrollPane scroller = new JScrollPane(content);
    scroller.setBorder(null);
    scroller.setOpaque(false);
    scroller.getViewport().setOpaque(false);
    return scroller;
  }

  static JTextField field(String name) {
    JTextField field = named(new JTextField(), name);
    field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, name);
    return field;
  }

  /** Returns a field that hands over its text on Enter, and is then empty again. */
  static JTextField entry(String name, Consumer<String> onEnter) {
    JTextField field = field(name);
    field.addActionListener(
        event -> {
          String text = field.getText().strip();
          field.setText("");
          if (!text.isEmpty()) {
            onEnter.accept(text);
          }
        });
    return field;
  }

  static JButton cross(String name, Runnable onClick) {
    JButton button = named(Ui.button("×", onClick), name);
    button.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    button.setForeground(MUTED);
    return styled(button, "margin: 0,5,2,5");
  }
}
