package dev.ductile.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the benchmarks on the JDK that runs this, and prints a table of ratios. */
public final class Benchmarks {
  private interface Group {
    void run(Jmh jmh, Table table) throws IOException, InterruptedException;
  }

  private Benchmarks() {}

  private static Map<String, Group> groups() {
    Map<String, Group> groups = new LinkedHashMap<>();
    groups.put("reducers", (jmh, table) -> new ReducerRows(jmh, table).reducers());
    groups.put("methods", (jmh, table) -> new ReducerRows(jmh, table).methods());
    groups.put("slices", (jmh, table) -> new ReducerRows(jmh, table).slices());
    groups.put("store", (jmh, table) -> new StoreRows(jmh, table).store());
    groups.put("edits", (jmh, table) -> new DraftRows(jmh, table).edits());
    groups.put("reads", (jmh, table) -> new DraftRows(jmh, table).reads());
    groups.put("deep", (jmh, table) -> new DraftRows(jmh, table).deepField());
    groups.put("queries", (jmh, table) -> new QueryRows(jmh, table).queries());
    groups.put("expenses", (jmh, table) -> new BindingRows(jmh.withLongWarmUp(), table).expenses());
    groups.put("features", (jmh, table) -> new FeatureRows(jmh, table).features());
    groups.put("effects", (jmh, table) -> new EffectsRows(jmh, table).effects());
    groups.put("log", (jmh, table) -> new StorageRows(jmh, table).log());
    groups.put("saved", (jmh, table) -> new StorageRows(jmh, table).savedState());
    groups.put("jackson3", (jmh, table) -> new StorageRows(jmh, table).jackson3());
    groups.put("follow", (jmh, table) -> new StorageRows(jmh, table).follow());
    groups.put("kanban", (jmh, table) -> new KanbanRows(jmh, table).handlers());
    groups.put("repaint", (jmh, table) -> new KanbanRows(jmh, table).repaint());
    groups.put("compile", (jmh, table) -> new CompileRows(jmh, table).compileTime());
    groups.put("plugin", (jmh, table) -> new CompileRows(jmh, table).plugin());
    groups.put("redux", (jmh, table) -> new StoreRows(jmh, table).redux());
    groups.put("mutative", (jmh, table) -> new DraftRows(jmh, table).javaScript());
    return groups;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Map<String, Group> groups = groups();
    List<String> chosen = new ArrayList<>(List.of(arguments));
    boolean quick = chosen.remove("--quick");
    if (!groups.keySet().containsAll(chosen)) {
      System.err.println(
          "Usage: java -jar benchmarks.jar [--quick] [GROUP...], with groups from "
              + groups.keySet());
      System.exit(2);
    }
    System.out.printf(
        "JDK %s, %d processors, %s mode%n%n",
        Runtime.version(), Runtime.getRuntime().availableProcessors(), quick ? "quick" : "full");
    Table table = new Table(System.out);
    for (Map.Entry<String, Group> group : groups.entrySet()) {
      if (chosen.isEmpty() || chosen.contains(group.getKey())) {
        group.getValue().run(quick ? Jmh.QUICK : Jmh.FULL, table);
      }
    }
  }
}
