package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** The store against a hand-written one, and against Redux. */
record StoreRows(Jmh jmh, Table table) {
  void store() throws RunnerException {
    for (int threads : new int[] {1, 2, 8}) {
      double bytes = 0;
      for (int listeners : new int[] {0, 1}) {
        Jmh.Score ours = jmh.run(StoreBenchmark.class, "ductile " + listeners, threads);
        double theirs = jmh.run(StoreBenchmark.class, "hand-written " + listeners, threads).nanos();
        String what =
            "dispatch, "
                + (threads == 1 ? "1 thread, " : threads + " threads, ")
                + (listeners == 0 ? "no listener" : "1 listener");
        bytes = Math.max(bytes, ours.bytes());
        if (threads == 1) {
          table.add(what, "synchronized store", ours.nanos(), theirs, "ns", Target.atMost(1.3));
        } else {
          table.add(
              what,
              "synchronized store",
              1000 / ours.nanos(),
              1000 / theirs,
              "M/s",
              Target.atLeast(0.8));
        }
      }
      table.addAllocation("dispatch, " + threads + (threads == 1 ? " thread" : " threads"), bytes);
    }
  }

  void redux() throws IOException, InterruptedException, RunnerException {
    if (Node.isReady()) {
      double ours = 1000 / jmh.run(CounterBenchmark.class, "ductile", 1).nanos();
      for (String library : List.of("Redux", "Redux Toolkit")) {
        double theirs = Node.run("counter.mjs", library) / 1e6;
        table.add("counter, 1 listener", library, ours, theirs, "M/s", Target.NONE);
      }
    }
  }
}
