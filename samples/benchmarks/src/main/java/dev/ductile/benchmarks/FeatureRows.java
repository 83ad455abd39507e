package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;

/** What it costs to use one feature many times. */
record FeatureRows(Jmh jmh, Table table) {
  void features() {
    table.compare(
        jmh,
        "dispatch through a scope and a via slice",
        "a direct one",
        jmh.probe(ScopeBenchmark.class, "scoped"),
        jmh.probe(ScopeBenchmark.class, "direct"),
        Target.atMost(2));
    table.compare(
        jmh,
        "dispatch to 1 row of 50,000",
        "itself at 500",
        jmh.probe(RowBenchmark.class, "50000"),
        jmh.probe(RowBenchmark.class, "500"),
        Target.atMost(5));
  }
}
