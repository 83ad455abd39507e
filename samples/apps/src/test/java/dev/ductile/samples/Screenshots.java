package dev.ductile.samples;

import dev.ductile.samples.shell.Frames;
import dev.ductile.samples.shell.SampleApp;
import java.awt.Container;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;

/** Uses each app in a real window, and saves its picture in the folder given. Needs a display. */
public final class Screenshots {
  private Screenshots() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    for (SampleApp app : Launcher.APPS) {
      try (Window window = new Window(app)) {
        JFrame frame = Window.onEventThread(() -> Frames.open(app.name(), window.page(), () -> {}));
        use(app.name(), window);
        ImageIO.write(picture(frame), "png", folder.resolve(app.name() + ".png").toFile());
        SwingUtilities.invokeLater(frame::dispose);
      }
    }
  }

  private static void use(String app, Window window) {
    switch (app) {
      case "counter" -> {
        window.click("Increment").click("Increment").click("Increment");
        Stream.of("Records as actions", "Slices of one state", "Time travel")
            .forEach(title -> window.type("Title", title).click("Add article"));
        window.mentions("articles", "#3");
      }
      case "greeting" -> window.type("Your name", "world").mentions("greeting", "world");
      case "filter" -> window.type("Filter", "n").mentions("items", "Bronze, Iron");
      case "comments" ->
          window
              .type("Author", "First window")
              .type("Text", "Markup such as <b>this</b> stays text.")
              .click("Post")
              .mentions("comments", "First window, Markup")
              .type("Text", "And this one is still being typed");
      case "posts" ->
          window.mentions("posts", "forgotten").click("Edit", 1).mentions("Title", "forgotten");
      case "helpqueue" -> {
        ticket(window, "Front desk", "Lobby", "The printer jams on every second page.");
        ticket(window, "Build team", "Room 2.14", "The projector shows no picture.");
        ticket(window, "Library", "Reading room", "The guest network asks for a password.");
      }
      case "kanban" -> board(window);
      default -> window.shows("status", "Stories: 4");
    }
  }

  private static void board(Window window) {
    card(window, 0, "Order seeds for the spring beds", "garden");
    card(window, 0, "Ask the neighbours whether we may borrow their ladder on Saturday", "");
    card(window, 0, "Markup such as <b>this</b> stays text", "idea");
    card(window, 0, "Renew the bicycle insurance", "paperwork, urgent");
    card(window, 2, "Clear the gutters", "house");
    card(window, 2, "Send in the meter readings", "paperwork");
    card(window, 1, "Build a compost bin", "garden");
    card(window, 1, "Paint the hallway", "house, weekend");
    window.type("Notes", "Two coats. The rest of the white is in the cellar.");
  }

  private static void card(Window window, int column, String text, String tags) {
    window.enter("Add a card", column, text).enter("Add a tag", 0, tags);
  }

  private static void ticket(Window window, String names, String location, String issue) {
    window
        .click("New ticket")
        .type("Names", names)
        .type("Location", location)
        .type("Issue", issue)
        .click("Save")
        .mentions("tickets", issue);
  }

  private static BufferedImage picture(JFrame frame) {
    BufferedImage image = null;
    // Wrapped text finds its height only after a layout and a paint, so the last pass counts.
    for (int pass = 0; pass < 4; pass++) {
      image =
          Window.onEventThread(
              () -> {
                Container page = frame.getContentPane();
                frame.validate();
                var painted =
                    new BufferedImage(
                        page.getWidth(), page.getHeight(), BufferedImage.TYPE_INT_RGB);
                Graphics2D graphics = painted.createGraphics();
                page.paint(graphics);
                graphics.dispose();
                return painted;
              });
    }
    return image;
  }
}
