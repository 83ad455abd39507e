package dev.ductile.samples;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.concurrent.TimeUnit.SECONDS;
import static java.util.stream.Collectors.joining;

import dev.ductile.samples.shell.AppContext;
import dev.ductile.samples.shell.Options;
import dev.ductile.samples.shell.SampleApp;
import dev.ductile.samples.ui.Windows;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;

/** A running app's real Swing components, used as a person would. It needs no display. */
public final class Window implements AutoCloseable {
  public static final String MARKUP = "<html><b>x";

  private final AppContext context;
  private final JComponent page;
  private final List<String> printed = new CopyOnWriteArrayList<>();

  public Window(SampleApp app, String... options) {
    this(app, Map.of(), options);
  }

  public Window(SampleApp app, Map<String, String> environment, String... options) {
    context =
        new AppContext(app.name(), Options.parse(List.of(options)), environment, printed::add);
    SampleApp.Frontends frontends = app.start(context);
    page =
        onEventThread(
            () -> {
              Windows.installLook();
              return frontends.window().get();
            });
  }

  static <T> T onEventThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, EventQueue::invokeLater).join();
  }

  JComponent page() {
    return page;
  }

  public String printed() {
    return String.join("\n", printed);
  }

  /** Returns a component and all that is visible in it. */
  private static Stream<Component> within(Component component) {
    Stream<Component> children =
        component instanceof Container parent ? Stream.of(parent.getComponents()) : Stream.empty();
    return Stream.concat(
        Stream.of(component), children.filter(Component::isVisible).flatMap(Window::within));
  }

  private List<Component> named(String name) {
    return within(page).filter(component -> name.equals(component.getName())).toList();
  }

  /** Lets the event thread work until the condition holds there. Each look is one round trip. */
  void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + SECONDS.toNanos(30);
    while (!onEventThread(condition::getAsBoolean)) {
      if (System.nanoTime() - deadline > 0) {
        throw new AssertionError("Never saw " + what + " in " + onEventThread(() -> textsOf(page)));
      }
    }
  }

  /** Waits for one of the parts with a name. */
  Component part(String name, int index) {
    await("the part " + name, () -> named(name).size() > index);
    return onEventThread(() -> named(name).get(index));
  }

  /** Presses a key, such as {@code "shift UP"}, as if a part had the focus. */
  public Window press(String name, int index, String key) {
    Component part = part(name, index);
    KeyStroke stroke = KeyStroke.getKeyStroke(key);
    var event =
        new KeyEvent(
            part,
            KeyEvent.KEY_PRESSED,
            0,
            stroke.getModifiers(),
            stroke.getKeyCode(),
            KeyEvent.CHAR_UNDEFINED);
    onEventThread(
        () -> {
          if (key.equals("ENTER") && part instanceof JTextField field) {
            // Its own action for this key looks for the focus, which needs a display.
            field.postActionEvent();
          } else {
            KeyboardFocusManager.getCurrentKeyboardFocusManager().redispatchEvent(part, event);
          }
          return null;
        });
    return this;
  }

  /** Types in a field, and presses Enter. */
  public Window enter(String field, int index, String text) {
    return type(field, index, text).press(field, index, "ENTER");
  }

  public Window select(String list, int index, int row) {
    JList<?> rows = (JList<?>) part(list, index);
    onEventThread(
        () -> {
          rows.setSelectedIndex(row);
          return null;
        });
    return this;
  }

  public Window type(String field, String text) {
    return type(field, 0, text);
  }

  /** Replaces a field's text, one keystroke at a time. */
  public Window type(String field, int index, String text) {
    await(
        "the field " + field,
        () ->
            named(field).size() > index && ((JTextComponent) named(field).get(index)).isEditable());
    JTextComponent input = (JTextComponent) part(field, index);
    onEventThread(
        () -> {
          input.selectAll();
          input.replaceSelection("");
          return null;
        });
    text.codePoints()
        .forEach(
            key ->
                onEventThread(
                    () -> {
                      input.replaceSelection(Character.toString(key));
                      return null;
                    }));
    return this;
  }

  public Window click(String button) {
    return click(button, 0);
  }

  public Window click(String button, int index) {
    await(
        "the button " + button,
        () -> named(button).size() > index && named(button).get(index).isEnabled());
    onEventThread(
        () -> {
          ((AbstractButton) named(button).get(index)).doClick(0);
          return null;
        });
    return this;
  }

  private static List<String> textsOf(Component root) {
    List<String> texts = new ArrayList<>();
    within(root)
        .forEach(
            component -> {
              if (component instanceof JLabel label) {
                assertWithMessage("the HTML view of %s", label.getText())
                    .that(label.getClientProperty("html"))
                    .isNull();
                texts.add(label.getText());
              } else if (component instanceof JTextComponent text) {
                texts.add(text.getText());
              } else if (component instanceof JList<?> list) {
                texts.add(rowsOf(list));
              }
            });
    return texts;
  }

  /** Returns a list's rows as a screen reader hears them, with commas between. */
  private static <T> String rowsOf(JList<T> list) {
    return IntStream.range(0, list.getModel().getSize())
        .mapToObj(
            row ->
                list.getCellRenderer()
                    .getListCellRendererComponent(
                        list, list.getModel().getElementAt(row), row, false, false))
        .map(row -> row.getAccessibleContext().getAccessibleName())
        .collect(joining(", "));
  }

  private List<String> textsOf(String name) {
    return named(name).stream().flatMap(component -> textsOf(component).stream()).toList();
  }

  /** Asserts that a part comes to show exactly these texts, or nothing if none are given. */
  public Window shows(String name, String... texts) {
    await(name + " showing " + List.of(texts), () -> textsOf(name).equals(List.of(texts)));
    return this;
  }

  /** Asserts that a part comes to show this text among others. */
  public Window mentions(String name, String text) {
    await(name + " mentioning " + text, () -> textsOf(name).toString().contains(text));
    return this;
  }

  @Override
  public void close() {
    context.close();
  }
}
