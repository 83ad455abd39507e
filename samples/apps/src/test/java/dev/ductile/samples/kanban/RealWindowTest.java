package dev.ductile.samples.kanban;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ductile.samples.Hands;
import dev.ductile.samples.Launches;
import dev.ductile.samples.Window;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Uses a display of its own, so that no key or click can land in someone's other windows. */
public class RealWindowTest {
  private static final int ROW = 78;
  private static final Path PICTURES = Path.of("target", "kanban");

  @Test
  void boardIsUsedWithARealMouseAndKeyboard() throws Exception {
    assumeTrue(
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .anyMatch(folder -> new File(folder, "xvfb-run").canExecute()),
        "xvfb-run is not installed");
    List<String> command =
        new ArrayList<>(List.of("xvfb-run", "-a", "-s", "-screen 0 1280x800x24"));
    command.addAll(Launches.java(RealWindowTest.class));
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().remove("GDK_SCALE");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage("the status after %s", output).that(process.waitFor()).isEqualTo(0);
  }

  public static void main(String[] arguments) throws Exception {
    // Also an exception on the event thread fails the test.
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, thrown) -> {
          thrown.printStackTrace();
          Runtime.getRuntime().halt(1);
        });
    Files.createDirectories(PICTURES);
    try (Window window = new Window(new KanbanApp())) {
      Hands hands = new Hands(window);
      keyboard(window, hands);
      mouse(window, hands);
      hands.closeWindow();
    }
    try (Window window = new Window(new KanbanApp(), "--cards", "50000")) {
      largeBoard(window, new Hands(window));
    }
    System.exit(0);
  }

  private static void keyboard(Window window, Hands hands) {
    hands.click("Add a card", 0).focusIsOn("Add a card", 0).write("one\ntwo\nsix\n");
    window.shows("Cards", "one, two, six", "", "");
    hands.press("ESCAPE").focusIsOn("Cards", 0).press("shift UP", "shift RIGHT", "shift RIGHT");
    window.shows("Cards", "one, two", "", "six");

    hands.focusIsOn("Cards", 2).press("ENTER").focusIsOn("Text", 0).write("teen\n");
    hands.focusIsOn("Cards", 2).press("ENTER").focusIsOn("Text", 0).write("th\n");
    window.shows("Cards", "one, two", "", "sixteenth");
    hands.press("ctrl Z");
    window.shows("Cards", "one, two", "", "sixteen");
    hands.press("ctrl Z");
    window.shows("Cards", "one, two", "", "six");

    hands.press("ctrl shift LEFT");
    window.shows("Column title", "To do", "Done", "Doing");
    hands.focusIsOn("Cards", 1).press("ctrl F").focusIsOn("Search", 0).write("tw");
    window.shows("Cards", "two", "", "");
    hands.press("ESCAPE").focusIsOn("Cards", 1);
    window.shows("Cards", "one, two", "six", "");
  }

  private static void mouse(Window window, Hands hands) throws Exception {
    hands.point("Cards", 0, 60, ROW + 30).hold().point("Cards", 1, 90, 25);
    hands.photograph(PICTURES.resolve("drag.png")).release();
    window.shows("Cards", "one", "two, six", "");
    hands.point("Cards", 1, 60, 30).hold().point("Cards", 1, 60, 4 * ROW).release();
    window.shows("Cards", "one", "six, two", "");
    hands.point("Cards", 0, 60, 30).hold().point("Sidebar", 0, 100, 100).release();
    window.shows("Cards", "one", "six, two", "");

    hands.point("Count", 0, 5, 10).hold().point("Cards", 2, 60, 60).release();
    window.shows("Column title", "Done", "Doing", "To do");
    hands.click("Undo", 0);
    window.shows("Column title", "To do", "Done", "Doing");
    hands.click("Delete card", 0);
    window.shows("Cards", "", "six, two", "");

    hands.click("Add a column", 0).focusIsOn("Add a column", 0).write("later\nnever\n");
    hands.click("Add a card", 4).focusIsOn("Add a card", 4).write("ten\n");
    hands.press("ESCAPE").focusIsOn("Cards", 4).press("ESCAPE");
    window.shows("Cards", "", "six, two", "", "", "ten").mentions("Sidebar", "Keys");
    hands.photograph(PICTURES.resolve("columns.png"));
  }

  private static void largeBoard(Window window, Hands hands) throws Exception {
    hands.click("Cards", 0).focusIsOn("Cards", 0).press("END", "shift RIGHT");
    window.shows("Card", "Card #49999").shows("Count", " 16,666 ", " 16,668 ", " 16,666 ");
    hands.scrollsPast("Cards", 1, 16_000 * ROW).photograph(PICTURES.resolve("large.png"));

    // A card that is held at the end of a list scrolls it.
    hands.point("Cards", 0, 60, 100).hold().point("Add a card", 2, 60, 0);
    hands.scrollsPast("Cards", 2, 3 * ROW).release();
    window.shows("Count", " 16,665 ", " 16,668 ", " 16,667 ");
  }
}
