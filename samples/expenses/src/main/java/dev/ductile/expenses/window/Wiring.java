package dev.ductile.expenses.window;

import dev.ductile.Store;
import dev.ductile.expenses.state.AppAction;
import dev.ductile.expenses.state.BookActions;
import dev.ductile.expenses.state.Categories;
import dev.ductile.expenses.state.Category;
import dev.ductile.expenses.state.Derived;
import dev.ductile.expenses.state.Expense;
import dev.ductile.expenses.state.FormActions;
import dev.ductile.expenses.state.Ledger;
import dev.ductile.expenses.state.LedgerActions;
import dev.ductile.expenses.state.ListingActions;
import dev.ductile.javafx.FxBindings;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.control.Button;

/** All that connects the store to the controls. */
public record Wiring(
    Store<Ledger, AppAction> store,
    FxBindings<Ledger, AppAction> bind,
    Page page,
    Derived derived) {
  public static FxBindings<Ledger, AppAction> connect(Store<Ledger, AppAction> store, Page page) {
    Wiring wiring = new Wiring(store, FxBindings.of(store), page, new Derived());
    wiring.tree();
    wiring.table();
    wiring.form();
    return wiring.bind;
  }

  private void table() {
    bind.text(page.search, app -> app.listing().search(), ListingActions::search);
    var order = bind.property(app -> app.listing().order(), ListingActions::sort);
    page.sortBy(order::setValue);
    bind.rows(page.table, derived.rows, Expense::id)
        .selection(app -> app.listing().selected(), ListingActions::select);
    page.summary.textProperty().bind(bind.value(derived::summary));
    page.problem.textProperty().bind(bind.value(Ledger::saveProblem));
    button(page.undo, app -> app.history().canUndo(), app -> LedgerActions.undo());
    button(page.redo, app -> app.history().canRedo(), app -> LedgerActions.redo());
    button(page.delete, derived::hasChosen, app -> BookActions.delete(derived.chosenIds(app)));
    page.onFile(id -> bind.dispatch(BookActions.file(derived.chosenIds(store.getState()), id)));
  }

  private void tree() {
    CategoryItems items = new CategoryItems();
    page.categories.bind(bind.value(derived.categories));
    page.categories.subscribe(items::show);
    page.tree.setRoot(items.of(Category.ALL));
    var browsed = bind.property(app -> app.listing().category(), ListingActions::browse);
    var selection = page.tree.getSelectionModel();
    browsed.subscribe(id -> selection.select(items.of(id)));
    selection.selectedItemProperty().subscribe(item -> browsed.setValue(CategoryItems.idOf(item)));
    bind.text(page.name, derived::browsedName, name -> derived.rename(store.getState(), name));
    button(page.addCategory, app -> true, derived::newCategory);
    button(page.deleteCategory, derived::isBelowRoot, derived::deleteCategory);
  }

  private void form() {
    page.heading.textProperty().bind(bind.value(app -> app.form().heading()));
    bind.text(page.date, app -> app.form().date(), FormActions::typeDate);
    bind.text(page.payee, app -> app.form().payee(), FormActions::typePayee);
    bind.text(page.amount, app -> app.form().amount(), FormActions::typeAmount);
    page.dateProblem.textProperty().bind(bind.value(app -> app.form().dateProblem()));
    page.payeeProblem.textProperty().bind(bind.value(app -> app.form().payeeProblem()));
    page.amountProblem.textProperty().bind(bind.value(app -> app.form().amountProblem()));
    page.category.setItems(bind.list(derived.categories.andThen(Categories::ids)));
    var chosen = bind.property(app -> app.form().category(), FormActions::choose);
    page.category.valueProperty().bindBidirectional(chosen);
    button(page.submit, app -> true, app -> LedgerActions.submit());
    button(page.startNew, app -> true, app -> LedgerActions.startNew());
  }

  private void button(Button button, Predicate<Ledger> can, Function<Ledger, AppAction> action) {
    button.disableProperty().bind(bind.value(app -> !can.test(app)));
    button.setOnAction(event -> bind.dispatch(action.apply(store.getState())));
  }
}
