package dev.ductile.expenses;

import static com.google.common.truth.Truth.assertThat;

import dev.ductile.expenses.state.Book;
import dev.ductile.expenses.state.Books;
import dev.ductile.expenses.state.Expense;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real window, under a mouse and a keyboard. It leaves screenshots in {@code target}. */
class WindowTest {
  private static final LocalDate DAY = LocalDate.of(2026, 3, 31);
  private static final String AMOUNTS = ".table-cell.number";
  private static final String SELECTED = AMOUNTS + ":selected";

  private static final Book THREE =
      new Book(
          Map.of(
              1L, new Expense(1, DAY, "Bakery", 300, 2),
              2L, new Expense(2, DAY.minusDays(1), "Cinema", 100, 8),
              3L, new Expense(3, DAY.minusDays(2), "Bar", 200, 3)),
          Books.withRows(0, DAY).categories());

  @BeforeAll
  static void writeAmountsWithAPoint() {
    Locale.setDefault(Locale.US);
  }

  private static Hands open(Book book) {
    return new Hands(() -> ExpensesWindow.open(book, null, "Expenses"));
  }

  @Test
  void selectionOutlivesSortingAndSearchingAndOnlyWhatShowsIsDeleted() {
    try (Hands hands = open(THREE)) {
      hands.click(AMOUNTS, "3.00").click(AMOUNTS, "1.00", KeyCode.CONTROL);
      hands.see("#summary", "3 expenses, 6.00   Selected: 2 expenses, 4.00");
      hands
          .click(".column-header .label", "Amount")
          .see(AMOUNTS, "1.00", "2.00", "3.00")
          .see(SELECTED, "1.00", "3.00");
      hands.type("#search", "ba").see(AMOUNTS, "2.00", "3.00").see("#summary", "2 expenses, 5.00");
      hands.click("#delete").type("#search", "").see(AMOUNTS, "1.00", "2.00").see(SELECTED, "1.00");
      hands.click("#undo").see(SELECTED, "1.00", "3.00");
    }
  }

  @Test
  void formPointsOutMistakesAndThenAddsAndChanges() throws IOException {
    try (Hands hands = open(THREE)) {
      hands.type("#date", "2026-02-30").type("#amount", "1.234").press(KeyCode.ENTER);
      hands.see(
          ".mistake",
          "Write a day such as 2026-03-31.",
          "Say who was paid.",
          "Write an amount such as 12.50.");
      hands.photograph(Path.of("target/mistakes.png"));
      hands
          .type("#date", "2026-04-01")
          .type("#payee", "Tea")
          .type("#amount", "4,5")
          .see(".mistake");
      hands.press(KeyCode.ENTER).see(AMOUNTS, "4.50", "3.00", "1.00", "2.00").see("#payee", "");

      hands
          .click(AMOUNTS, "2.00")
          .see("#payee", "Bar")
          .see("#category .list-cell", "Food › Eating out");
      hands
          .type("#date", "2026-05-01")
          .click("#submit")
          .see(AMOUNTS, "2.00", "4.50", "3.00", "1.00")
          .see(SELECTED, "2.00");
      hands.click("#undo").see("#date", "2026-03-29");
    }
  }

  @Test
  void treeFiltersAndIsEditedWithUndo() {
    try (Hands hands = open(THREE)) {
      hands
          .click(".tree-cell", "Food")
          .see(AMOUNTS, "3.00", "2.00")
          .click("#add-category")
          .see(".tree-cell:selected", "Food");
      hands
          .click(".tree-cell", "Groceries")
          .type("#name", "Bread")
          .see(".tree-cell:selected", "Bread");
      hands.see(".table-cell", "2026-03-31", "Bakery", "Food › Bread", "3.00");
      hands.click("#undo").see("#name", "Groceries");

      hands.click("#delete-category").see(".tree-cell:selected", "All").type("#search", "bak");
      hands.see(".table-cell", "2026-03-31", "Bakery", "Food", "3.00");
      hands.click(AMOUNTS).click("#file").click(".menu-item .label", "Travel");
      hands.see(".table-cell", "2026-03-31", "Bakery", "Travel", "3.00");
    }
  }

  @Test
  void formOutlivesTheCategoryThatItShows() {
    try (Hands hands = open(THREE)) {
      hands.click(".tree-cell", "Groceries").click(AMOUNTS, "3.00");
      hands.see("#category .list-cell", "Food › Groceries");
      hands.click("#delete-category").see("#category .list-cell", "Food");
      hands.click("#undo").see("#category .list-cell", "Food › Groceries");
    }
  }

  @Test
  void failedSaveShowsAndKeepsTheWindowOpen(@TempDir Path folder) throws IOException {
    Path path = folder.resolve("book.json");
    BookFile saved = BookFile.open(path, () -> THREE);
    try (var file = saved.file();
        Hands hands = new Hands(() -> ExpensesWindow.open(saved.book(), saved, "Expenses"))) {
      Path obstacle =
          Files.createFile(Files.createDirectory(Path.of(path + ".saving")).resolve("in-the-way"));
      hands
          .click(AMOUNTS, "1.00")
          .press(KeyCode.DELETE)
          .see("#problem", texts -> texts.toString().contains("Not saved yet."));
      hands.photograph(Path.of("target/not-saved.png"));
      Platform.runLater(
          () ->
              hands.stage.fireEvent(
                  new WindowEvent(hands.stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
      hands
          .see(".dialog-pane .button", texts -> texts.contains("Cancel"))
          .click(".dialog-pane .button", "Cancel");
      hands.see(".dialog-pane");

      Files.delete(obstacle);
      file.flush();
      hands.see("#problem").see(AMOUNTS, "3.00", "2.00");
    }
    try (var file = BookFile.open(path, () -> THREE).file()) {
      assertThat(file.saved().orElseThrow().expenses().keySet()).containsExactly(1L, 3L);
    }
  }

  @Test
  void largeBookIsSearchedAsYouType() throws IOException {
    Book book = Books.withRows(200_000, DAY);
    long count =
        book.expenses().values().stream().filter(each -> each.payee().contains("er")).count();
    try (Hands hands = open(book)) {
      hands
          .type("#search", "er")
          .see("#summary", texts -> texts.get(0).startsWith("%,d expenses".formatted(count)));
      hands
          .click(AMOUNTS)
          .press(KeyCode.DOWN)
          .press(KeyCode.DOWN)
          .see(SELECTED, texts -> texts.size() == 1);
      hands.photograph(Path.of("target/expenses.png"));
    }
  }
}
