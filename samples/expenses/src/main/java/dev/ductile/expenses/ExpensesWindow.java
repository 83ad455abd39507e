package dev.ductile.expenses;

import dev.ductile.Store;
import dev.ductile.expenses.state.AppAction;
import dev.ductile.expenses.state.Book;
import dev.ductile.expenses.state.Ledger;
import dev.ductile.expenses.state.LedgerReducer;
import dev.ductile.expenses.window.Page;
import dev.ductile.expenses.window.Wiring;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** The window of one book. */
final class ExpensesWindow {
  private ExpensesWindow() {}

  static Stage open(Book book, @Nullable BookFile saved, String title) {
    Store<Ledger, AppAction> store =
        Store.create(
            LedgerReducer.INSTANCE, Ledger.of(book, LocalDate.now(ZoneId.systemDefault())));
    Page page = new Page();
    var bind = Wiring.connect(store, page);
    Stage stage = new Stage();
    if (saved != null) {
      saved.follow(store);
      stage.setOnCloseRequest(event -> keepOpenUnlessSaved(saved, stage, event));
    }
    stage.setOnHidden(event -> bind.close());
    stage.setTitle(title);
    stage.setScene(page.scene);
    stage.show();
    return stage;
  }

  private static void keepOpenUnlessSaved(BookFile saved, Stage stage, WindowEvent closing) {
    try {
      saved.file().flush();
    } catch (IOException e) {
      ButtonType lose = new ButtonType("Close and lose them", ButtonBar.ButtonData.NO);
      Alert alert = new Alert(Alert.AlertType.WARNING, e.getMessage(), ButtonType.CANCEL, lose);
      alert.initOwner(stage);
      alert.setHeaderText("The last changes are not saved.");
      if (!alert.showAndWait().equals(Optional.of(lose))) {
        closing.consume();
      }
    }
  }
}
