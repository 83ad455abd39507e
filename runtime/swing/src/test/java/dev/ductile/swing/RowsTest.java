package dev.ductile.swing;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Comparator.comparing;

import dev.ductile.Store;
import dev.ductile.draft.Drafts;
import dev.ductile.swing.SwingBindings.Column;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.RowFilter;
import javax.swing.table.TableRowSorter;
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

  private JTable table(
      SwingBindings<Page, UnaryOperator<Page>> bind, boolean isSorted, boolean isStored) {
    JTable table = new JTable();
    table.setAutoCreateRowSorter(isSorted);
    var rows =
        bind.rows(
            table,
            List.of(
                new Column<>("Id", int.class, Row::id),
                new Column<>("Name", String.class, Row::name)),
            Page::rows,
            Row::id);
    if (isSorted) {
      table.getRowSorter().toggleSortOrder(1);
    }
    if (isStored) {
      rows.selection(Page::selected, this::select);
    }
    return table;
  }

  private static List<Object> selectedIn(JTable table) {
    return Arrays.stream(table.getSelectedRows())
        .mapToObj(row -> table.getValueAt(row, 0))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void selectionAndFocusFollowTheirKeys(boolean isSorted, boolean isStored) {
    var bind = SwingBindings.of(store);
    bind.dispatch(edit(List::clear));
    JTable table = table(bind, isSorted, isStored);
    Random random = new Random(2);
    Set<Object> keys = new HashSet<>();
    for (int round = 0; round < 400; round++) {
      Object focused = null;
      if (table.getRowCount() > 0 && random.nextBoolean()) {
        int row = random.nextInt(table.getRowCount());
        List<Object> before = selectedIn(table);
        table.changeSelection(row, 0, random.nextBoolean(), false);
        keys = before.equals(selectedIn(table)) ? keys : new HashSet<>(selectedIn(table));
        focused = table.getValueAt(row, 0);
      }
      selects.clear();
      bind.dispatch(edit(rows -> changeAtRandom(rows, random)));

      List<Row> rows = new ArrayList<>(store.getState().rows());
      rows.sort(comparing(row -> isSorted ? row.name() : "", Collator.getInstance()));
      List<Integer> ids = rows.stream().map(Row::id).toList();
      if (!isStored) {
        keys.retainAll(ids);
      }
      assertThat(
              IntStream.range(0, table.getRowCount())
                  .mapToObj(row -> table.getValueAt(row, 1))
                  .toList())
          .isEqualTo(rows.stream().map(Row::name).toList());
      assertThat(selectedIn(table))
          .containsExactlyElementsIn(ids.stream().filter(keys::contains).toList());
      if (focused != null && ids.contains(focused)) {
        assertThat(table.getValueAt(table.getSelectionModel().getLeadSelectionIndex(), 0))
            .isEqualTo(focused);
      }
      assertThat(selects).isEmpty();
    }
  }

  @Test
  void sortersFilterHidesAKeyWithoutDroppingIt() {
    JTable table = table(SwingBindings.of(store), true, true);
    table.setRowSelectionInterval(1, 2);
    Ui.settle();
    var sorter = (TableRowSorter<?>) table.getRowSorter();

    sorter.setRowFilter(RowFilter.regexFilter("2|3"));
    Ui.settle();
    assertThat(selectedIn(table)).containsExactly(2);
    sorter.setRowFilter(null);
    sorter.toggleSortOrder(1);
    Ui.settle();
    assertThat(selectedIn(table)).containsExactly(2, 1).inOrder();
    assertThat(selects).containsExactly(Set.of(1, 2));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void dragIsOneActionWhateverArrivesDuringIt(boolean isSorted) {
    var bind = SwingBindings.of(store);
    JTable table = table(bind, isSorted, true);
    ListSelectionModel selection = table.getSelectionModel();
    selection.setValueIsAdjusting(true);
    table.changeSelection(1, 0, false, false);
    bind.dispatch(edit(rows -> rows.remove(0)));
    table.changeSelection(2, 0, false, true);
    bind.dispatch(edit(rows -> rows.add(0, new Row(9, "a"))));
    selection.setValueIsAdjusting(false);
    assertThat(selects).containsExactly(Set.of(1, 2, 3));
  }

  @Test
  void refusedSelectionGoesBack() {
    JList<Row> list = new JList<>();
    SwingBindings.of(store).rows(list, Page::rows, Row::id).selection(Page::selected, this::select);
    list.setSelectedIndex(1);
    list.setSelectedIndex(5);
    Ui.settle();
    assertThat(list.getSelectedIndices()).asList().containsExactly(1);
    assertThat(selects).containsExactly(Set.of(1), Set.of(5)).inOrder();
  }

  @Test
  void editOfALargeListReadsFewKeys() {
    AtomicInteger reads = new AtomicInteger();
    var bind = SwingBindings.of(store);
    bind.dispatch(page -> new Page(rows(50_000), Set.of(40_000, -1)));
    JList<Row> list = new JList<>();
    list.setPrototypeCellValue(new Row(0, ""));
    bind.rows(
            list,
            Page::rows,
            row -> {
              reads.incrementAndGet();
              return row.id();
            })
        .selection(Page::selected, this::select);
    reads.set(0);

    bind.dispatch(edit(rows -> rows.add(3, rows.remove(40_000))));
    assertThat(list.getSelectedIndex()).isEqualTo(3);
    assertThat(reads.get()).isLessThan(20);
  }
}
