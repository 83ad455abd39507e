package dev.ductile.samples.kanban;

import static dev.ductile.samples.Window.MARKUP;

import com.formdev.flatlaf.util.SystemInfo;
import dev.ductile.samples.Window;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KanbanWindowTest {
  private static final String MENU = SystemInfo.isMacOS ? "meta " : "ctrl ";

  private final Window window = new Window(new KanbanApp());

  @BeforeEach
  void addThreeCards() {
    window
        .enter("Add a card", 0, "ant")
        .enter("Add a card", 0, "bee")
        .enter("Add a card", 0, "cat");
  }

  @AfterEach
  void close() {
    window.close();
  }

  @Test
  void keysMoveTheSelectedCardAndStopAtTheEdges() {
    window.press("Cards", 0, "shift UP").shows("Cards", "ant, cat, bee", "", "");
    window.press("Cards", 0, "shift DOWN").shows("Cards", "ant, bee, cat", "", "");
    window.press("Cards", 0, "shift DOWN").press("Cards", 0, "shift LEFT");
    window.click("Undo").shows("Cards", "ant, cat, bee", "", "");
    window.press("Cards", 0, "shift RIGHT").shows("Cards", "ant, bee", "cat", "");
    window.press("Cards", 1, "LEFT").shows("Text", "ant");
  }

  @Test
  void keyThatIsQuickerThanTheFocusStillMovesTheCard() {
    window.press("Cards", 0, "shift RIGHT").press("Cards", 0, "shift RIGHT");
    window.shows("Cards", "ant, bee", "", "cat");
  }

  @Test
  void typingIsUndoneAsOneStepForEachField() {
    window.type("Text", "a longer text").type("Notes", "some notes");
    window.press("Notes", 0, MENU + "Z").shows("Notes", "").shows("Text", "a longer text");
    window.press("Notes", 0, MENU + "Z").shows("Text", "cat");
    window.click("Redo").shows("Cards", "ant, bee, a longer text", "", "");
  }

  @Test
  void editorFollowsItsCardAndClosesWhenThatIsGone() {
    window.press("Cards", 0, "shift RIGHT").enter("Add a tag", 0, "#pet, small,, pet");
    window.shows("Cards", "ant, bee", "cat [pet, small]", "");
    window.click("Remove pet").shows("Tags", "small");
    window.click("Delete column", 1).shows("Cards", "ant, bee", "").shows("Text");
    window.click("Undo").type("Column title", 1, "Back").select("Cards", 1, 0).shows("Text", "cat");
    window.shows("Column title", "To do", "Back", "Done");
  }

  @Test
  void deletingSelectsTheNextCard() {
    window.select("Cards", 0, 0).press("Cards", 0, "DELETE").shows("Text", "bee");
    window.click("Delete card").shows("Cards", "cat", "", "");
  }

  @Test
  void columnsAreAddedAndMoved() {
    window.enter("Add a column", 0, "Later").press("Cards", 3, MENU + "shift LEFT");
    window.enter("Add a card", 2, "dog").shows("Cards", "ant, bee, cat", "", "dog", "");
    window.shows("Column title", "To do", "Doing", "Later", "Done");
  }

  @Test
  void moveDuringASearchPassesTheHiddenCardsToo() {
    window.type("Search", "T").shows("Cards", "ant, cat", "", "");
    window.press("Cards", 0, "shift UP").shows("Cards", "cat, ant", "", "");
    window.enter("Add a card", 1, "dog").shows("Search", "");
    window.shows("Cards", "cat, ant, bee", "dog", "");
  }

  @Test
  void markupStaysText() {
    window.type("Text", MARKUP).enter("Add a tag", 0, MARKUP).type("Column title", MARKUP);
    window.shows("Tags", MARKUP).shows("Column title", MARKUP, "Doing", "Done");
    window.mentions("Cards", MARKUP + " [" + MARKUP + "]");
  }

  @Test
  void failedSaveShowsUntilOneSucceeds(@TempDir Path folder) throws Exception {
    try (Window saving = new Window(new KanbanApp(), "--file", folder + "/board.json")) {
      Path obstacle = FilesTest.blockSaves(folder.resolve("board.json"));
      saving.enter("Add a card", 0, "ant").mentions("Problem", "Not saved yet.");
      Files.delete(obstacle);
      saving.enter("Add a card", 0, "bee").shows("Problem");
    }
  }
}
