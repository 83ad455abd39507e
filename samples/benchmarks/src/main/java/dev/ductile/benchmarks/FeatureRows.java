package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;
import org.openjdk.jmh.runner.RunnerException;

/** What it costs to use one feature many times. */
record FeatureRows(Jmh jmh, Table table) {
  void features() throws RunnerException {
    double scoped = jmh.run(ScopeBenchmark.class, "scoped", 1).nanos();
    double direct = jmh.run(ScopeBenchmark.class, "direct", 1).nanos();
    table.add(
        "dispatch through a scope and a via slice",
        "a direct one",
        scoped,
        direct,
        "ns",
        Target.atMost(2));
    double many = jmh.run(RowBenchmark.class, "50000", 1).nanos();
    double few = jmh.run(RowBenchmark.class, "500", 1).nanos();
    table.add("dispatch to 1 row of 50,000", "itself at 500", many, few, "ns", Target.atMost(5));
  }
}
