package dev.ductile.javafx;

import static com.google.common.truth.Truth.assertThat;

import dev.ductile.Store;
import dev.ductile.draft.Drafts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.FocusModel;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Ui.class)
class RowsTest {
  private record Row(int id, String name) {}

  private record Page(List<Row> rows, Set<Integer> selected) {}

  private final List<Set<Integer>> selects = new ArrayList<>();
  private final Store<Page, UnaryOperator<Page>> store =
      Store.create((page, change) -> change.apply(page), new Page(rows(6), Set.of()));

  private static List<Row> rows(int count) {
    return Drafts.copyOf(
        IntStream.range(0, count).mapToObj(id -> new Row(id, "row " + id)).toList());
  }

  private static UnaryOperator<Page> edit(Consumer<List<Row>> change) {
    return page -> new Page(Drafts.editList(page.rows(), change), page.selected());
  }

  /** Row 5 may not be selected. */
  private UnaryOperator<Page> select(Set<Integer> ids) {
    selects.add(ids);
    return page -> ids.contains(5) ? page : new Page(page.rows(), ids);
  }

  private static void changeAtRandom(List<Row> rows, Random random) {
    for (int edits = random.nextInt(3); edits >= 0; edits--) {
      int id = 10 + random.nextInt(12);
      int at = rows.stream().map(Row::id).toList().indexOf(id);
      Row next = new Row(id, "row " + random.nextInt(100));
      if (at >= 0 && random.nextBoolean()) {
        rows.set(at, next);
      } else {
        rows.removeIf(row -> row.id() == id);
        if (random.nextInt(3) > 0) {
          rows.add(random.nextInt(rows.size() + 1), next);
        }
      }
    }
    if (random.nextInt(10) == 0) {
      Collections.shuffle(rows, random);
    }
  }

  private record Bound(
      Control control, MultipleSelectionModel<Row> selection, FocusModel<Row> focus) {
    List<Integer> selected() {
      return selection.getSelectedItems().stream().map(Row::id).toList();
    }
  }

  private static TableView<Row> table() {
    TableView<Row> table = new TableView<>();
    TableColumn<Row, String> name = new TableColumn<>("Name");
    name.setCellValueFactory(cell -> new ReadOnlyStringWrapper(cell.getValue().name()));
    table.getColumns().add(name);
    return table;
  }

  private Bound bound(
      FxBindings<Page, UnaryOperator<Page>> bind, boolean isTable, boolean isStored) {
    TableView<Row> table = table();
    ListView<Row> list = new ListView<>();
    Bound bound =
        isTable
            ? new Bound(table, table.getSelectionModel(), table.getFocusModel())
            : new Bound(list, list.getSelectionModel(), list.getFocusModel());
    bound.selection().setSelectionMode(SelectionMode.MULTIPLE);
    var rows =
        isTable ? bind.rows(table, Page::rows, Row::id) : bind.rows(list, Page::rows, Row::id);
    if (isStored) {
      rows.selection(Page::selected, this::select);
    }
    Ui.shown(bound.control());
    return bound;
  }

  private static void click(Control control, int row, boolean withShift) {
    control.applyCss();
    control.layout();
    Node cell =
        control.lookupAll(control instanceof ListView ? ".list-cell" : ".table-cell").stream()
            .filter(each -> ((IndexedCell<?>) each).getIndex() == row && each.isVisible())
            .findFirst()
            .orElseThrow();
    Point2D at = cell.localToScene(5, 5);
    for (var type : List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)) {
      cell.fireEvent(
          new MouseEvent(
              type,
              at.getX(),
              at.getY(),
              0,
              0,
              MouseButton.PRIMARY,
              1,
              withShift,
              false,
              false,
              false,
              true,
              false,
              false,
              false,
              false,
              true,
              null));
    }
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void selectionAndFocusFollowTheirKeys(boolean isTable, boolean isStored) {
    var bind = FxBindings.of(store);
    bind.dispatch(edit(List::clear));
    Bound bound = bound(bind, isTable, isStored);
    Random random = new Random(3);
    Set<Integer> keys = new HashSet<>();
    for (int round = 0; round < 400; round++) {
      int size = store.getState().rows().size();
      if (size > 0 && random.nextBoolean()) {
        List<Integer> before = bound.selected();
        (random.nextBoolean()
                ? (IntConsumer) bound.selection()::select
                : (IntConsumer) bound.selection()::clearAndSelect)
            .accept(random.nextInt(size));
        keys = before.equals(bound.selected()) ? keys : new HashSet<>(bound.selected());
      }
      Row focused = bound.focus().getFocusedItem();
      boolean hadASelection = !bound.selection().isEmpty();
      selects.clear();
      bind.dispatch(edit(rows -> changeAtRandom(rows, random)));

      List<Row> rows = store.getState().rows();
      List<Integer> ids = rows.stream().map(Row::id).toList();
      if (!isStored) {
        keys.retainAll(ids);
      }
      Set<Integer> wanted = keys;
      assertThat(bound.selection().getSelectedItems())
          .containsExactlyElementsIn(
              rows.stream().filter(row -> wanted.contains(row.id())).toList());
      if (focused != null && ids.contains(focused.id()) && (hadASelection || !isStored)) {
        assertThat(bound.focus().getFocusedItem()).isEqualTo(rows.get(ids.indexOf(focused.id())));
      }
      assertThat(selects).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eachClickIsOneActionAndAShiftClickStartsFromTheMovedRow(boolean isTable) {
    var bind = FxBindings.of(store);
    Bound bound = bound(bind, isTable, true);
    click(bound.control(), 2, false);
    bind.dispatch(edit(rows -> rows.remove(0)));
    click(bound.control(), 3, true);
    click(bound.control(), 0, true);
    assertThat(selects).containsExactly(Set.of(2), Set.of(2, 3, 4), Set.of(1, 2)).inOrder();

    click(bound.control(), 4, false);
    assertThat(bound.selected()).containsExactly(1, 2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void selectingAllIsOneAction(boolean isTable) {
    Bound bound = bound(FxBindings.of(store), isTable, true);
    bound.selection().select(1);
    bound.selection().selectAll();
    Ui.settle();
    assertThat(selects).containsExactly(Set.of(1), Set.of(0, 1, 2, 3, 4, 5)).inOrder();
  }

  @Test
  void sortOrderOutlivesTheBindingAndItsPolicySetsAProperty() {
    var bind = FxBindings.of(store);
    TableView<Row> table = table();
    var isSorted =
        bind.property(
            page -> page.rows().get(0).id() == 0, (Boolean unused) -> edit(Collections::reverse));
    table.setSortPolicy(
        same -> {
          isSorted.setValue(
              table.getColumns().get(0).getSortType() == TableColumn.SortType.ASCENDING);
          return true;
        });
    table.getSortOrder().add(table.getColumns().get(0));
    bind.rows(table, Page::rows, Row::id);
    table.getSelectionModel().select(1);
    assertThat(table.getSortOrder()).hasSize(1);

    table.getColumns().get(0).setSortType(TableColumn.SortType.DESCENDING);
    Ui.settle();
    assertThat(table.getSelectionModel().getSelectedIndices()).containsExactly(4);
  }

  @Test
  void selectedCellsKeepTheirColumns() {
    var bind = FxBindings.of(store);
    TableView<Row> table = table();
    table.getColumns().add(new TableColumn<Row, String>("Other"));
    table.getSelectionModel().setCellSelectionEnabled(true);
    bind.rows(table, Page::rows, Row::id);
    table.getSelectionModel().select(3, table.getColumns().get(1));

    bind.dispatch(edit(Collections::reverse));
    assertThat(table.getSelectionModel().getSelectedCells())
        .containsExactly(new TablePosition<>(table, 2, table.getColumns().get(1)));
  }
}
