package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** What storing costs. */
record StorageRows(Jmh jmh, Table table) {
  void log() throws RunnerException {
    for (String action : List.of("small", "nested")) {
      table.add(
          "logged dispatch, " + action + " action",
          "writing it unchecked",
          jmh.run(LogBenchmark.class, "checked " + action, 1).nanos(),
          jmh.run(LogBenchmark.class, "unchecked " + action, 1).nanos(),
          "ns",
          Target.atMost(1.5));
    }
  }

  void savedState() throws RunnerException {
    for (String work : List.of("save", "open")) {
      table.add(
          work + " 500,000 entries",
          "50,000 entries",
          millisOf(work + " 500000"),
          millisOf(work + " 50000"),
          "ms",
          Target.atMost(12));
    }
  }

  void follow() throws RunnerException {
    double listener = jmh.run(FollowBenchmark.class, "listener", 1).nanos();
    for (String disk : List.of("fast disk", "slow disk")) {
      table.add(
          "dispatch with follow, " + disk,
          "a plain listener",
          jmh.run(FollowBenchmark.class, disk, 1).nanos(),
          listener,
          "ns",
          Target.atMost(1.5));
    }
  }

  private double millisOf(String subject) throws RunnerException {
    // A save holds the state, its text and the copy that is read back.
    return jmh.run(StateFileBenchmark.class, subject, 1, "-Xms2g", "-Xmx2g").nanos() / 1e6;
  }
}
