package dev.ductile.expenses;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Cell;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import javax.imageio.ImageIO;

/** Works a real window with the mouse and the keyboard. */
final class Hands implements AutoCloseable {
  private static final CompletableFuture<Boolean> HAS_TEXT = new CompletableFuture<>();
  private static final Queue<Throwable> UNCAUGHT = new ConcurrentLinkedQueue<>();

  final Stage stage;
  private final Robot robot;

  Hands(Supplier<Stage> window) {
    if (!HAS_TEXT.isDone()) {
      Platform.startup(Hands::prepare);
    }
    assumeTrue(
        HAS_TEXT.join(), "JavaFX cannot lay out text. Install pango and a font to run this test.");
    stage = get(window);
    robot = get(Robot::new);
  }

  private static void prepare() {
    Platform.setImplicitExit(false);
    Thread.currentThread().setUncaughtExceptionHandler((thread, thrown) -> UNCAUGHT.add(thrown));
    try {
      HAS_TEXT.complete(new Text("x").getLayoutBounds().getWidth() > 0);
    } catch (RuntimeException | LinkageError e) {
      HAS_TEXT.complete(false);
    }
  }

  static <T> T get(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Platform::runLater).join();
  }

  private Hands run(Runnable work) {
    for (Runnable step : List.of(work, () -> {}, () -> {})) {
      CompletableFuture.runAsync(step, Platform::runLater).join();
    }
    return this;
  }

  /** Returns what a selector matches in any open window, from the top left. */
  private static List<Node> find(String selector) {
    List<Node> found = new ArrayList<>();
    for (Window window : List.copyOf(Window.getWindows())) {
      Parent root = window.getScene().getRoot();
      root.applyCss();
      root.layout();
      found.addAll(root.lookupAll(selector));
    }
    // A look-up ignores pseudo-classes.
    if (selector.endsWith(":selected")) {
      found.removeIf(
          node ->
              !(node instanceof TableCell<?, ?> cell ? cell.getTableRow() : (Cell<?>) node)
                  .isSelected());
    }
    found.removeIf(node -> !isVisible(node) || (node instanceof Cell<?> cell && cell.isEmpty()));
    found.sort(
        Comparator.<Node>comparingDouble(node -> centerOf(node).getY())
            .thenComparingDouble(node -> centerOf(node).getX()));
    return found;
  }

  private static boolean isVisible(Node node) {
    return node == null || (node.isVisible() && isVisible(node.getParent()));
  }

  private static Point2D centerOf(Node node) {
    return node.localToScreen(
        node.getLayoutBounds().getCenterX(), node.getLayoutBounds().getCenterY());
  }

  private static String textOf(Node node) {
    return node instanceof TextInputControl field
        ? field.getText()
        : node instanceof Labeled label ? label.getText() : "";
  }

  private static List<String> texts(String selector) {
    return find(selector).stream().map(Hands::textOf).toList();
  }

  Hands click(String selector) {
    return click(selector, null);
  }

  /** Clicks on the match with a text, or on the first, with keys held. */
  Hands click(String selector, String text, KeyCode... held) {
    Point2D at =
        get(
            () ->
                centerOf(
                    find(selector).stream()
                        .filter(node -> text == null || text.equals(textOf(node)))
                        .findFirst()
                        .orElseThrow()));
    return holding(
        held,
        () -> run(() -> robot.mouseMove(at)).run(() -> robot.mouseClick(MouseButton.PRIMARY)));
  }

  Hands press(KeyCode key, KeyCode... held) {
    return holding(held, () -> run(() -> robot.keyType(key)));
  }

  private Hands holding(KeyCode[] keys, Runnable work) {
    run(() -> List.of(keys).forEach(robot::keyPress));
    work.run();
    return run(() -> List.of(keys).forEach(robot::keyRelease));
  }

  /** Replaces a field's text, a key at a time. */
  Hands type(String field, String text) {
    click(field).press(KeyCode.A, KeyCode.CONTROL).press(KeyCode.BACK_SPACE);
    for (int letter : text.chars().toArray()) {
      KeyCode key =
          Stream.of(KeyCode.values())
              .filter(code -> code.getCode() == Character.toUpperCase(letter))
              .findFirst()
              .orElseThrow();
      press(key, Character.isUpperCase(letter) ? new KeyCode[] {KeyCode.SHIFT} : new KeyCode[0]);
    }
    return this;
  }

  /** Waits until the matches show just these texts. Each look is one round trip. */
  Hands see(String selector, String... wanted) {
    return see(selector, texts -> texts.equals(List.of(wanted)));
  }

  Hands see(String selector, Predicate<List<String>> isRight) {
    long deadline = System.nanoTime() + SECONDS.toNanos(15);
    List<String> texts = get(() -> texts(selector));
    while (!isRight.test(texts)) {
      assertWithMessage("%s shows %s", selector, texts)
          .that(System.nanoTime() - deadline)
          .isLessThan(0L);
      texts = get(() -> texts(selector));
    }

    return this;
  }

  void photograph(Path file) throws IOException {
    Image image = get(() -> stage.getScene().snapshot(null));
    var picture =
        new BufferedImage(
            (int) image.getWidth(), (int) image.getHeight(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < picture.getHeight(); y++) {
      for (int x = 0; x < picture.getWidth(); x++) {
        picture.setRGB(x, y, image.getPixelReader().getArgb(x, y));
      }
    }
    ImageIO.write(picture, "png", file.toFile());
  }

  @Override
  public void close() {
    run(stage::hide);
    assertThat(UNCAUGHT).isEmpty();
  }
}
