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
}
