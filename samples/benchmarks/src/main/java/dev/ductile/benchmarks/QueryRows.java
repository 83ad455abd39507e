package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;

/** A query against the other ways to keep a view of a large map. */
record QueryRows(Jmh jmh, Table table) {
  private static final String MOVE = "move 1 row of a view, 20,000 entries";

  private Probe probe(String subject) {
    return jmh.probe(QueryBenchmark.class, subject, "-Xms1g", "-Xmx1g");
  }

  void queries() {
    Probe ours = probe("query 20000");
    Probe glazed = probe("glazed 20000");
    Probe javaFx = probe("javafx 20000");
    Probe stream = probe("stream 20000");
    Probe restart = probe("restart 20000");
    jmh.inTurns(glazed, ours, javaFx, stream, restart);
    table.addSpeedUp(MOVE, "GlazedLists", ours, glazed, Target.atLeast(2));
    table.addSpeedUp(MOVE, "FilteredList and SortedList", ours, javaFx, Target.atLeast(15));
    table.addSpeedUp(MOVE, "a stream's filter and sort", ours, stream, Target.atLeast(300));
    table.addTime(
        "a new parameter, 20,000 entries", "the stream", restart, stream, Target.atMost(1.5));
    Probe large = probe("query 200000");
    Probe small = probe("query 2000");
    jmh.inTurns(large, small);
    table.addTime(
        "move 1 row of a view, 200,000 entries", "itself at 2,000", large, small, Target.atMost(6));
  }
}
