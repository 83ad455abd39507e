package dev.ductile.samples;

import dev.ductile.samples.shell.Frames;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.swing.JFrame;
import javax.swing.KeyStroke;

/** Puts a window on the display, and uses it with the real mouse and keyboard. */
public final class Hands {
  private final Robot robot = new Robot();
  private final Window window;
  private final JFrame frame;

  public Hands(Window window) throws AWTException {
    this.window = window;
    frame = Window.onEventThread(() -> Frames.open("Test", window.page(), () -> {}));
    robot.waitForIdle();
  }

  /** Puts the pointer this far from a part's left edge, and from the top of what shows of it. */
  public Hands point(String name, int index, int x, int y) {
    Component part = window.part(name, index);
    robot.waitForIdle();
    Point corner =
        Window.onEventThread(
            () -> (part.getY() < 0 ? part.getParent() : part).getLocationOnScreen());
    robot.mouseMove(corner.x + x, corner.y + y);
    return this;
  }

  public Hands hold() {
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    return this;
  }

  public Hands release() {
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    robot.waitForIdle();
    return this;
  }

  public Hands click(String name, int index) {
    return point(name, index, 12, 12).hold().release();
  }

  /** Asserts that a part comes to have the keyboard. */
  public Hands focusIsOn(String name, int index) {
    window.await("the focus on " + name + " " + index, window.part(name, index)::isFocusOwner);
    return this;
  }

  /** Presses keys such as {@code "ctrl shift Z"}, one after another. */
  public Hands press(String... keys) {
    for (String key : keys) {
      List<Integer> codes = new ArrayList<>();
      for (String word : key.split(" ", -1)) {
        codes.add(
            switch (word) {
              case "ctrl" -> KeyEvent.VK_CONTROL;
              case "shift" -> KeyEvent.VK_SHIFT;
              default -> KeyStroke.getKeyStroke(word).getKeyCode();
            });
      }
      codes.forEach(robot::keyPress);
      codes.forEach(robot::keyRelease);
    }
    return this;
  }

  /** Types small letters, and line ends as Enter. */
  public Hands write(String text) {
    text.toUpperCase(Locale.ROOT)
        .chars()
        .forEach(letter -> press(letter == '\n' ? "ENTER" : Character.toString(letter)));
    return this;
  }

  /** Asserts that a list comes to be scrolled down by more than this many pixels. */
  public Hands scrollsPast(String name, int index, int pixels) {
    Component part = window.part(name, index);
    window.await(name + " scrolling", () -> -part.getY() > pixels);
    return this;
  }

  /** Saves what the display shows of the window. */
  public Hands photograph(Path file) throws IOException {
    robot.waitForIdle();
    Rectangle bounds = Window.onEventThread(frame::getBounds);
    ImageIO.write(robot.createScreenCapture(bounds), "png", file.toFile());
    return this;
  }

  public void closeWindow() {
    Window.onEventThread(
        () -> {
          frame.dispose();
          return null;
        });
  }
}
