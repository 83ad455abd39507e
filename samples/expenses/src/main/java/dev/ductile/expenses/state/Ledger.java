package dev.ductile.expenses.state;

import dev.ductile.Action;
import dev.ductile.ActionGroup;
import dev.ductile.Reduces;
import dev.ductile.Slice;
import dev.ductile.draft.Draftable;
import dev.ductile.undo.History;
import java.time.LocalDate;
import java.util.Set;

/**
 * The whole state.
 *
 * @param today what a new form starts with
 * @param saveProblem why the last save failed, or empty
 */
@Draftable
@ActionGroup(parent = AppAction.class)
public record Ledger(
    @Slice History<Book> history,
    @Slice Listing listing,
    @Slice Form form,
    LocalDate today,
    String saveProblem) {
  public static Ledger of(Book book, LocalDate today) {
    return new Ledger(
        History.of(book, 200),
        Listing.EVERYTHING,
        Form.blank(today.toString(), Category.ALL),
        today,
        "");
  }

  public Book book() {
    return history.present();
  }

  /** Adds or changes the form's expense, or else has its mistakes pointed out. */
  @Action
  static void submit(LedgerDraft ledger) {
    Ledger before = ledger.toRecord();
    Form form = before.form();
    Expense expense =
        form.expense(form.id() == Form.NEW ? before.book().freeId() : form.id()).orElse(null);
    if (expense == null) {
      ledger.form().wasRefused(true);
      return;
    }
    ledger.history(
        before
            .history()
            .push(BookReducer.INSTANCE.reduce(before.book(), BookActions.put(expense))));
    if (form.id() == Form.NEW) {
      // Receipts are often typed in a row, for one day.
      ledger.form(Form.blank(form.date(), form.category()));
      ledger.listing().selected(Set.of());
    } else {
      ledger.form(Form.of(expense));
    }
  }

  @Action
  static void startNew(LedgerDraft ledger) {
    ledger.listing().selected(Set.of());
    ledger.form(Form.blank(ledger.today().toString(), ledger.listing().category()));
    follow(ledger);
  }

  @Action
  static void undo(LedgerDraft ledger) {
    ledger.history(ledger.history().undo());
    follow(ledger);
  }

  @Action
  static void redo(LedgerDraft ledger) {
    ledger.history(ledger.history().redo());
    follow(ledger);
  }

  @Action
  static void saved(LedgerDraft ledger, String problem) {
    ledger.saveProblem(problem.isEmpty() ? "" : "Not saved yet. " + problem);
  }

  /** Puts the one selected expense into the form. A new one that is half typed stays. */
  @Reduces(
      value = {
        ListingAction.Select.class,
        BookAction.Delete.class,
        BookAction.File.class,
        BookAction.DeleteCategory.class
      },
      extra = true)
  static void follow(LedgerDraft ledger) {
    Ledger now = ledger.toRecord();
    Set<Long> selected = now.listing().selected();
    Expense only =
        selected.size() == 1 ? now.book().expenses().get(selected.iterator().next()) : null;
    if (only != null) {
      ledger.form(Form.of(only));
    } else if (now.form().id() != Form.NEW) {
      ledger.form(Form.blank(now.today().toString(), now.listing().category()));
    }
    Categories tree = new Categories(now.book().categories());
    ledger.form().category(tree.known(ledger.form().category()));
    ledger.listing().category(tree.known(now.listing().category()));
  }
}
