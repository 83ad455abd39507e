package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;
import java.awt.GraphicsEnvironment;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** The kanban board against plain Java, and against itself with fewer cards. */
record KanbanRows(Jmh jmh, Table table) {
  void handlers() throws RunnerException {
    for (String edit : List.of("tag", "move")) {
      for (int cards : new int[] {15, 500, 50_000}) {
        table.add(
            "kanban reducer, " + edit + ", " + cards + " cards",
            "plain Java",
            micros(KanbanBenchmark.class, "ductile " + edit + " " + cards),
            micros(KanbanBenchmark.class, "plain " + edit + " " + cards),
            "us",
            Target.NONE);
      }
    }
  }

  void repaint() throws RunnerException {
    if (GraphicsEnvironment.isHeadless()) {
      System.err.println("The repaint rows need a display. On a server, use xvfb-run -a.");
      return;
    }
    for (String edit : List.of("type", "tag", "move")) {
      table.add(
          "kanban dispatch to repaint, " + edit + ", 50,000 cards",
          "500 cards",
          micros(RepaintBenchmark.class, edit + " 50000"),
          micros(RepaintBenchmark.class, edit + " 500"),
          "us",
          Target.atMost(3));
    }
  }

  private double micros(Class<?> benchmark, String subject) throws RunnerException {
    // The baseline's 200 steps of undo each hold their own copy of a column.
    return jmh.run(benchmark, subject, 1, "-Xms2g", "-Xmx2g").nanos() / 1000;
  }
}
