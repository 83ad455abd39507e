package dev.ductile.expenses;

import dev.ductile.Store;
import dev.ductile.expenses.state.AppAction;
import dev.ductile.expenses.state.Book;
import dev.ductile.expenses.state.Categories;
import dev.ductile.expenses.state.Form;
import dev.ductile.expenses.state.Ledger;
import dev.ductile.expenses.state.LedgerActions;
import dev.ductile.jackson.StateFile;
import dev.ductile.jackson.StateJson;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;

/** The {@code --file}, and the book that it held when it was opened. */
record BookFile(StateFile<Book> file, Book book) {
  /** A large book takes a while to write, so steady changes are saved only this often. */
  private static final Duration PACE = Duration.ofSeconds(1);

  /**
   * Opens a file, or creates it at once, so that a place that cannot be written shows early. A
   * damaged one is left as it was.
   */
  static BookFile open(Path path, Supplier<Book> ifNew) throws IOException {
    StateFile<Book> file = StateFile.open(path, StateJson.of(Book.class));
    try {
      Book book = file.saved().map(BookFile::checked).orElseGet(ifNew);
      if (file.saved().isEmpty()) {
        file.save(book);
      }
      return new BookFile(file, book);
    } catch (IOException | RuntimeException e) {
      try (file) {
        throw e;
      }
    }
  }

  private static Book checked(Book book) {
    Categories categories = new Categories(book.categories());
    book.expenses()
        .forEach(
            (id, expense) -> {
              if (expense == null || id != expense.id() || id == Form.NEW) {
                throw new IllegalArgumentException(
                    "The expense under " + id + " must have that id, which may not be 0.");
              } else if (categories.known(expense.category()) != expense.category()) {
                throw new IllegalArgumentException(
                    "Expense "
                        + id
                        + " is in category "
                        + expense.category()
                        + ", which does not exist.");
              }
            });
    return book;
  }

  /** Saves each change, and makes a failure part of the state, so that the user sees it. */
  void follow(Store<Ledger, AppAction> store) {
    file.follow(
        store,
        Ledger::book,
        PACE,
        failure ->
            store.dispatch(
                LedgerActions.saved(
                    failure.map(cause -> String.valueOf(cause.getMessage())).orElse(""))));
  }
}
