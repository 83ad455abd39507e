package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;
import org.openjdk.jmh.runner.RunnerException;

/** What it costs to use one feature many times. */
record FeatureRows(Jmh jmh, Table table) {
  void features() throws RunnerException {
    Jmh.Round scope = jmh.inTurns(ScopeBenchmark.class, "scoped", "direct");
    table.add(
        "dispatch through a scope and a via slice",
        "a direct one",
        scope.ours(),
        scope.theirs(),
        "ns",
        Target.atMost(2));
    Jmh.Round row = jmh.inTurns(RowBenchmark.class, "50000", "500");
    table.add(
        "dispatch to 1 row of 50,000",
        "itself at 500",
        row.ours(),
        row.theirs(),
        "ns",
        Target.atMost(5));
  }
}
