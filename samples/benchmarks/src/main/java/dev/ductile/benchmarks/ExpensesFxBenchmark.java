package dev.ductile.benchmarks;

import static java.util.Comparator.comparing;

import dev.ductile.Store;
import dev.ductile.expenses.state.Book;
import dev.ductile.expenses.state.BookActions;
import dev.ductile.expenses.state.Books;
import dev.ductile.expenses.state.Derived;
import dev.ductile.expenses.state.Expense;
import dev.ductile.expenses.state.Ledger;
import dev.ductile.expenses.state.LedgerReducer;
import dev.ductile.expenses.state.ListingActions;
import dev.ductile.expenses.state.Total;
import dev.ductile.expenses.window.Page;
import dev.ductile.expenses.window.Wiring;
import java.time.LocalDate;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.scene.Parent;
import javafx.stage.Stage;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * An edit in the expenses window, until its layout is done. It gives a selected row in view another
 * date and amount, under a search, so that the row moves and the total changes.
 */
@State(Scope.Thread)
public class ExpensesFxBenchmark {
  /** So that the hop to JavaFX's thread does not count. */
  private static final int EDITS = 20;

  private static final LocalDate DAY = LocalDate.of(2026, 3, 31);
  private static final String SEARCH = "er";

  @Param("ductile 2000")
  public String subject = "";

  private Runnable edits = () -> {};

  public ExpensesFxBenchmark() {}

  @Setup
  public void open() {
    String[] words = subject.split(" ", -1);
    Book book = Books.withRows(Integer.parseInt(words[1]), DAY);
    Platform.startup(() -> {});
    onFxThread(
        () -> {
          Page page = new Page();
          Consumer<Expense> put =
              words[0].equals("ductile") ? bound(book, page) : plain(book, page);
          Stage stage = new Stage();
          stage.setScene(page.scene);
          stage.show();
          page.table.getSelectionModel().select(5);
          edits = editsOf(page, put);
        });
  }

  private static Runnable editsOf(Page page, Consumer<Expense> put) {
    Expense before = page.table.getItems().get(5);
    Expense after =
        new Expense(
            before.id(), DAY.plusDays(1), before.payee(), before.cents() + 1, before.category());
    Parent root = page.scene.getRoot();
    return () -> {
      for (int i = 0; i < EDITS; i++) {
        put.accept(i % 2 == 0 ? after : before);
        root.applyCss();
        root.layout();
        if (page.table.getItems().get(0).equals(after) != (i % 2 == 0)) {
          throw new IllegalStateException("The edited row did not move.");
        }
      }
    };
  }

  private static Consumer<Expense> bound(Book book, Page page) {
    var store = Store.create(LedgerReducer.INSTANCE, Ledger.of(book, DAY));
    store.dispatch(ListingActions.search(SEARCH));
    var bind = Wiring.connect(store, page);
    return expense -> bind.dispatch(BookActions.put(expense));
  }

  /** It keeps the total up to date too, but has no undo, and does not keep the selection. */
  private static Consumer<Expense> plain(Book book, Page page) {
    ObservableList<Expense> all = FXCollections.observableArrayList(book.expenses().values());
    FilteredList<Expense> found =
        all.filtered(expense -> Derived.contains(expense.payee(), SEARCH));
    page.table.setItems(found.sorted(comparing(Expense::date).reversed()));
    AtomicReference<Total> total = new AtomicReference<>(Total.NOTHING);
    found.forEach(expense -> total.updateAndGet(sum -> sum.plus(expense)));
    return expense -> {
      Expense old = all.set((int) expense.id() - 1, expense);
      page.summary.setText(total.updateAndGet(sum -> sum.minus(old).plus(expense)).toString());
    };
  }

  private static void onFxThread(Runnable work) {
    CompletableFuture.runAsync(work, Platform::runLater).join();
  }

  @TearDown
  public void close() {
    Platform.exit();
  }

  @Benchmark
  @OperationsPerInvocation(EDITS)
  public void editAndLayOut() {
    onFxThread(edits);
  }
}
