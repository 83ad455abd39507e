package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;

/** The store against a hand-written one, and against Redux. */
record StoreRows(Jmh jmh, Table table) {
  void store() {
    for (int threads : new int[] {1, 2, 8}) {
      String count = threads == 1 ? "1 thread" : threads + " threads";
      double bytes = 0;
      for (int listeners : new int[] {0, 1}) {
        Probe ours = jmh.probe(StoreBenchmark.class, "ductile " + listeners, threads);
        Probe theirs = jmh.probe(StoreBenchmark.class, "hand-written " + listeners, threads);
        String what = "dispatch, " + count + (listeners == 0 ? ", no listener" : ", 1 listener");
        table.compare(
            jmh,
            what,
            "synchronized store",
            ours,
            theirs,
            Target.atMost(threads == 1 ? 1.3 : 1.25));
        bytes = Math.max(bytes, ours.bytes());
      }
      table.addAllocation("dispatch, " + count, bytes);
    }
    table.compare(
        jmh,
        "dispatchAndGet, 1 listener",
        "dispatch",
        jmh.probe(StoreBenchmark.class, "ductile getting 1"),
        jmh.probe(StoreBenchmark.class, "ductile 1"),
        Target.atMost(1.1));
  }

  void redux() {
    if (Node.isReady()) {
      Probe ours = jmh.probe(CounterBenchmark.class, "ductile");
      Probe redux = Node.probe("counter.mjs", "Redux");
      Probe toolkit = Node.probe("counter.mjs", "Redux Toolkit");
      jmh.inTurns(redux, ours, toolkit);
      table.addSpeedUp("counter, 1 listener", "Redux", ours, redux, Target.NONE);
      table.addSpeedUp("counter, 1 listener", "Redux Toolkit", ours, toolkit, Target.NONE);
    }
  }
}
