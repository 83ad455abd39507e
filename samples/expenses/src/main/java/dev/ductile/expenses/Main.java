package dev.ductile.expenses;

import dev.ductile.expenses.state.Book;
import dev.ductile.expenses.state.Books;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Starts the app. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Options options;
    try {
      options = Options.parse(List.of(arguments));
    } catch (IllegalArgumentException e) {
      exit(2, e.getMessage() + "\n" + Options.USAGE);
      return;
    }
    Supplier<Book> fresh =
        () -> Books.withRows(options.rows(), LocalDate.now(ZoneId.systemDefault()));
    Path path = options.file();
    if (path == null) {
      show(fresh.get(), null, "Expenses (not saved: start with --file to keep them)");
      return;
    }
    try {
      BookFile saved = BookFile.open(path, fresh);
      if (saved.file().saved().isPresent() && options.rows() > 0) {
        System.out.println(path + " has a book already, so --rows adds nothing.");
      }
      // It also runs after Ctrl+C.
      Runtime.getRuntime().addShutdownHook(new Thread(() -> close(saved)));
      show(saved.book(), saved, "Expenses: " + path.getFileName());
    } catch (IOException | IllegalArgumentException e) {
      String cause =
          e instanceof AccessDeniedException ? "There is no permission for it." : e.getMessage();
      exit(1, "The book in " + path + " cannot be opened, and is left as it was. " + cause);
    }
  }

  private static void show(Book book, @Nullable BookFile saved, String title) {
    try {
      Platform.startup(() -> ExpensesWindow.open(book, saved, title));
    } catch (UnsupportedOperationException e) {
      exit(1, "There is no window to show it in. " + e.getMessage());
    }
  }

  private static void close(BookFile saved) {
    try {
      saved.file().close();
    } catch (IOException e) {
      System.err.println("The last changes are not saved. " + e.getMessage());
    }
  }

  @SuppressWarnings("SystemExitOutsideMain")
  private static void exit(int status, String message) {
    System.err.println(message);
    System.exit(status);
  }
}
