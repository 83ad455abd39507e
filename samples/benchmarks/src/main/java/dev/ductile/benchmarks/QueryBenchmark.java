package dev.ductile.benchmarks;

import static java.util.Comparator.comparingLong;

import ca.odell.glazedlists.BasicEventList;
import ca.odell.glazedlists.EventList;
import ca.odell.glazedlists.FilterList;
import dev.ductile.draft.Changes;
import dev.ductile.draft.Drafts;
import dev.ductile.draft.Query;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Keeps a filtered, sorted view up to date. Half of the rows are shown. */
@State(Scope.Benchmark)
public class QueryBenchmark {
  record Row(int id, String payee, long cents) {}

  record Ledger(Map<Integer, Row> rows, String search) {}

  private static final Comparator<Row> ORDER = comparingLong(Row::cents);
  private static final String SEARCH = "shop";

  /**
   * What moves one shown row: "query", "stream", "javafx" or "glazed". Or what starts from nothing:
   * "restart" or "stream". Then the number of rows.
   */
  @Param("query 20000")
  public String subject = "";

  private final Random random = new Random(1);
  private final Map<Integer, Row> rows = new LinkedHashMap<>();
  private final Function<Ledger, List<Row>> selector =
      Query.of(Ledger::rows)
          .where(Ledger::search, (text, row) -> row.payee().contains(text))
          .sorted(ORDER)
          .values();
  private Ledger ledger = new Ledger(Map.of(), SEARCH);
  private List<Row> shown = List.of();
  private Consumer<Row> edit = row -> {};

  /** What a view has been told, so that no baseline can skip working that out. */
  private int reported;

  // Keeps the baselines' views alive, which their sources know only weakly.
  private List<Row> view = List.of();

  public QueryBenchmark() {}

  private static boolean isShown(Row row) {
    return row.payee().contains(SEARCH);
  }

  @Setup
  public void fill() {
    String[] words = subject.split(" ", -1);
    for (int id = 0; id < Integer.parseInt(words[1]); id++) {
      rows.put(id, new Row(id, (id % 2 == 0 ? "shop " : "cafe ") + id, random.nextInt(1_000_000)));
    }
    ledger = new Ledger(Drafts.copyOf(rows), SEARCH);
    shown = selector.apply(ledger);
    edit =
        switch (words[0]) {
          case "query" -> this::inQuery;
          case "restart" -> this::withNewParameter;
          case "stream" -> this::inStream;
          case "javafx" -> inJavaFx();
          default -> inGlazedLists();
        };
  }

  private void inQuery(Row row) {
    ledger = new Ledger(Drafts.editMap(ledger.rows(), draft -> draft.put(row.id(), row)), SEARCH);
    List<Row> next = selector.apply(ledger);
    Changes.between(shown, next).forEach(change -> reported += change.index());
    shown = next;
  }

  private void withNewParameter(Row unused) {
    ledger = new Ledger(ledger.rows(), ledger.search().equals(SEARCH) ? "hop" : SEARCH);
    shown = selector.apply(ledger);
  }

  private void inStream(Row unused) {
    shown = rows.values().stream().filter(QueryBenchmark::isShown).sorted(ORDER).toList();
  }

  private Consumer<Row> inJavaFx() {
    ObservableList<Row> all = FXCollections.observableArrayList(rows.values());
    ObservableList<Row> sorted = all.filtered(QueryBenchmark::isShown).sorted(ORDER);
    sorted.addListener(
        (ListChangeListener<Row>)
            change -> {
              while (change.next()) {
                reported += change.getFrom();
              }
            });
    view = sorted;
    return row -> all.set(row.id(), row);
  }

  private Consumer<Row> inGlazedLists() {
    EventList<Row> all = new BasicEventList<>();
    all.addAll(rows.values());
    EventList<Row> sorted =
        new ca.odell.glazedlists.SortedList<>(
            new FilterList<>(all, QueryBenchmark::isShown), ORDER);
    sorted.addListEventListener(
        change -> {
          while (change.next()) {
            reported += change.getIndex();
          }
        });
    view = sorted;
    return row -> all.set(row.id(), row);
  }

  @Benchmark
  public int move() {
    int id = 2 * random.nextInt(rows.size() / 2);
    edit.accept(new Row(id, "shop", random.nextInt(1_000_000)));
    return reported + shown.size() + view.size();
  }
}
