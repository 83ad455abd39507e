package dev.ductile.expenses.window;

import static java.util.Objects.requireNonNull;

import dev.ductile.expenses.state.Categories;
import dev.ductile.expenses.state.Category;
import dev.ductile.expenses.state.Expense;
import dev.ductile.expenses.state.Money;
import dev.ductile.expenses.state.Order;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Cell;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The window's controls and their layout. It knows no store. */
public final class Page {
  /** JavaFX takes many seconds to clear a far larger selection. */
  private static final int MOST_TO_SELECT = 20_000;

  public final TableView<Expense> table = named("table", new TableView<>());
  public final Label summary = named("summary", new Label());
  final TextField search = named("search", new TextField());
  final Button undo = named("undo", new Button("Undo"));
  final Button redo = named("redo", new Button("Redo"));
  final Button delete = named("delete", new Button("Delete"));
  private final MenuButton fileUnder = named("file", new MenuButton("Move to"));
  final Label problem = named("problem", new Label());
  final TreeView<Long> tree = named("tree", new TreeView<>());
  final TextField name = named("name", new TextField());
  final Button addCategory = named("add-category", new Button("Add below"));
  final Button deleteCategory = named("delete-category", new Button("Delete"));
  final Label heading = named("heading", new Label());
  final TextField date = named("date", new TextField());
  final TextField payee = named("payee", new TextField());
  final TextField amount = named("amount", new TextField());
  final Label dateProblem = new Label();
  final Label payeeProblem = new Label();
  final Label amountProblem = named("amount-problem", new Label());
  final ComboBox<Long> category = named("category", new ComboBox<>());
  final Button submit = named("submit", new Button("Save"));
  final Button startNew = named("new", new Button("New"));

  /** The cells show a category's id by these. */
  final ObjectProperty<Categories> categories =
      new SimpleObjectProperty<>(new Categories(new Category("", Map.of())));

  public final Scene scene;

  public Page() {
    addColumns();
    showCategoriesByName();
    search.setPromptText("Search payees");
    HBox.setHgrow(search, Priority.ALWAYS);
    hideWhileEmpty(problem);
    problem.setMaxWidth(Double.MAX_VALUE);
    VBox.setVgrow(table, Priority.ALWAYS);
    VBox.setVgrow(tree, Priority.ALWAYS);
    BorderPane root =
        new BorderPane(column(new HBox(8, search, fileUnder, delete, undo, redo), table, summary));
    root.setTop(problem);
    root.setLeft(
        named(
            "categories",
            column(
                tree,
                field("Name of the category", name, new Label()),
                new HBox(8, addCategory, deleteCategory))));
    root.setRight(form());
    scene = new Scene(root, 1120, 660);
    scene.getStylesheets().add(requireNonNull(Page.class.getResource("page.css")).toExternalForm());
    addKeys();
  }

  private static <N extends Node> N named(String id, N node) {
    node.setId(id);
    return node;
  }

  private static VBox column(Node... children) {
    VBox column = new VBox(8, children);
    column.setPadding(new Insets(12));
    return column;
  }

  private static void hideWhileEmpty(Label label) {
    label.setWrapText(true);
    label.visibleProperty().bind(label.textProperty().isNotEmpty());
    label.managedProperty().bind(label.visibleProperty());
  }

  private Node form() {
    VBox form = named("form", column(heading));
    form.getChildren()
        .addAll(
            field("Date", date, dateProblem),
            field("Payee", payee, payeeProblem),
            field("Amount", amount, amountProblem),
            field("Category", category, new Label()),
            new HBox(8, submit, startNew));
    category.setMaxWidth(Double.MAX_VALUE);
    submit.getStyleClass().add("primary");
    return form;
  }

  private static Node field(String caption, Node input, Label problem) {
    Label label = new Label(caption);
    label.setLabelFor(input);
    problem.getStyleClass().add("mistake");
    hideWhileEmpty(problem);
    return new VBox(3, label, input, problem);
  }

  private void addColumns() {
    addColumn(
        Order.By.DATE,
        "Date",
        110,
        expense -> new ReadOnlyStringWrapper(expense.date().toString()));
    addColumn(Order.By.PAYEE, "Payee", 200, expense -> new ReadOnlyStringWrapper(expense.payee()));
    addColumn(
        Order.By.CATEGORY,
        "Category",
        180,
        expense -> categories.map(all -> all.titleOf(expense.category())));
    addColumn(
        Order.By.AMOUNT,
        "Amount",
        110,
        expense -> new ReadOnlyStringWrapper(Money.shown(expense.cents())));
    table.getColumns().get(3).getStyleClass().add("number");
    table.getColumns().get(0).setSortType(TableColumn.SortType.DESCENDING);
    table.getSortOrder().add(table.getColumns().get(0));
    table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    table.setFixedCellSize(28);
    table.setPlaceholder(new Label("No expenses here. Add one on the right."));
  }

  private void addColumn(
      Order.By by, String title, int width, Function<Expense, ObservableValue<String>> text) {
    TableColumn<Expense, String> column = new TableColumn<>(title);
    column.setUserData(by);
    column.setPrefWidth(width);
    column.setCellValueFactory(cell -> text.apply(cell.getValue()));
    table.getColumns().add(column);
  }

  /** Has the headers tell their order, since they cannot sort the rows themselves. */
  void sortBy(Consumer<Order> sorter) {
    table.setSortPolicy(
        same -> {
          sorter.accept(order());
          return true;
        });
  }

  /** Has the "Move to" menu tell the category that was chosen. */
  void onFile(LongConsumer chosen) {
    fileUnder.disableProperty().bind(delete.disableProperty());
    categories.subscribe(
        all -> {
          fileUnder.getItems().clear();
          for (long id : all.ids()) {
            MenuItem item = new MenuItem(titleOrNone(all, id));
            item.setMnemonicParsing(false);
            item.setOnAction(event -> chosen.accept(id));
            fileUnder.getItems().add(item);
          }
        });
  }

  private Order order() {
    return table.getSortOrder().stream()
        .findFirst()
        .map(
            column ->
                new Order(
                    (Order.By) column.getUserData(),
                    column.getSortType() == TableColumn.SortType.ASCENDING))
        .orElse(Order.NEWEST_FIRST);
  }

  static TreeItem<Long> openItem(long id) {
    TreeItem<Long> item = new TreeItem<>(id);
    item.setExpanded(true);
    return item;
  }

  private void showCategoriesByName() {
    tree.setCellFactory(view -> showing(new TreeCell<>(), (all, id) -> all.get(id).name()));
    category.setCellFactory(view -> showing(new ListCell<>(), Page::titleOrNone));
    category.setButtonCell(showing(new ListCell<>(), Page::titleOrNone));
  }

  private static String titleOrNone(Categories all, long id) {
    return id == Category.ALL ? "None" : all.titleOf(id);
  }

  private <C extends Cell<Long>> C showing(C cell, BiFunction<Categories, Long, String> text) {
    ObservableValue<String> shown =
        Bindings.createStringBinding(
            () -> cell.getItem() == null ? null : text.apply(categories.get(), cell.getItem()),
            cell.itemProperty(),
            categories);
    // Not bound, since a combo box sets this text itself while its value is not among its items.
    shown.subscribe(cell::setText);
    // Nothing else holds the binding strongly.
    cell.setUserData(shown);
    return cell;
  }

  private void addKeys() {
    Map.of("Shortcut+Z", undo, "Shortcut+Shift+Z", redo, "Shortcut+Y", redo, "Shortcut+N", startNew)
        .forEach(
            (keys, button) ->
                scene.getAccelerators().put(KeyCombination.valueOf(keys), button::fire));
    scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+F"), search::requestFocus);
    List.of(date, payee, amount).forEach(field -> field.setOnAction(event -> submit.fire()));
    startNew.addEventHandler(ActionEvent.ACTION, event -> payee.requestFocus());
    submit.addEventHandler(ActionEvent.ACTION, event -> payee.requestFocus());
    table.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.DELETE) {
            delete.fire();
          } else if (event.isShortcutDown()
              && event.getCode() == KeyCode.A
              && table.getItems().size() > MOST_TO_SELECT) {
            event.consume();
          }
        });
  }
}
