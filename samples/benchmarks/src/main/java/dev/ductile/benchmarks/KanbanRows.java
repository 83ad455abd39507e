package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;
import java.awt.GraphicsEnvironment;
import java.util.List;

/** The kanban board against plain Java, and against itself with fewer cards. */
record KanbanRows(Jmh jmh, Table table) {
  void handlers() {
    for (String edit : List.of("tag", "move")) {
      for (int cards : new int[] {15, 500, 50_000}) {
        Probe ours = probe(KanbanBenchmark.class, "ductile " + edit + " " + cards);
        Probe plain = probe(KanbanBenchmark.class, "plain " + edit + " " + cards);
        jmh.inTurns(ours, plain);
        table.addSpeedUp(
            "kanban reducer, " + edit + ", " + cards + " cards",
            "plain Java",
            ours,
            plain,
            Target.NONE);
      }
    }
  }

  void repaint() {
    if (GraphicsEnvironment.isHeadless()) {
      System.err.println("The repaint rows need a display. On a server, use xvfb-run -a.");
      return;
    }
    for (String edit : List.of("type", "tag", "move")) {
      table.compare(
          jmh,
          "kanban dispatch to repaint, " + edit + ", 50,000 cards",
          "500 cards",
          probe(RepaintBenchmark.class, edit + " 50000"),
          probe(RepaintBenchmark.class, edit + " 500"),
          Target.atMost(3));
    }
  }

  private Probe probe(Class<?> benchmark, String subject) {
    // The baseline's 200 steps of undo each hold their own copy of a column.
    return jmh.probe(benchmark, subject, "-Xms2g", "-Xmx2g");
  }
}
