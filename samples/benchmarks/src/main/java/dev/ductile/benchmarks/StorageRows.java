package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;
import java.util.List;

/** What storing costs. */
record StorageRows(Jmh jmh, Table table) {
  void log() {
    Jmh slow = jmh.withLongWarmUp();
    for (String action : List.of("small", "nested")) {
      table.compare(
          jmh,
          "logged dispatch, " + action + " action",
          "writing it unchecked",
          slow.probe(LogBenchmark.class, "checked " + action),
          slow.probe(LogBenchmark.class, "unchecked " + action),
          Target.atMost(1.5));
    }
  }

  void savedState() {
    for (String work : List.of("save", "open")) {
      table.compare(
          jmh,
          work + " 500,000 entries",
          "50,000 entries",
          file(work + " 500000"),
          file(work + " 50000"),
          Target.atMost(12));
    }
  }

  void jackson3() {
    table.compare(
        jmh,
        "save 50,000 entries through Jackson3.states",
        "StateJson.of",
        file("save3 50000"),
        file("save 50000"),
        Target.atMost(1.1));
  }

  void follow() {
    Probe fast = jmh.probe(FollowBenchmark.class, "fast disk");
    Probe listener = jmh.probe(FollowBenchmark.class, "listener");
    Probe slow = jmh.probe(FollowBenchmark.class, "slow disk");
    jmh.inTurns(fast, listener, slow);
    table.addTime(
        "dispatch with follow, fast disk", "a plain listener", fast, listener, Target.atMost(1.5));
    table.addTime(
        "dispatch with follow, slow disk", "a plain listener", slow, listener, Target.atMost(1.5));
  }

  private Probe file(String subject) {
    // A save holds the state, its text and the copy that is read back.
    return jmh.withLongWarmUp().probe(StateFileBenchmark.class, subject, "-Xms2g", "-Xmx2g");
  }
}
