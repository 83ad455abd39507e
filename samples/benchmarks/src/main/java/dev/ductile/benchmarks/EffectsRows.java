package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;
import org.openjdk.jmh.runner.RunnerException;

/** What effects cost the actions that they have nothing to do with. */
record EffectsRows(Jmh jmh, Table table) {
  void effects() throws RunnerException {
    String what = "dispatch that triggers none of " + EffectsBenchmark.RULES + " rules";
    Jmh.Score ours = jmh.run(EffectsBenchmark.class, "rules", 1);
    double plain = jmh.run(EffectsBenchmark.class, "plain", 1).nanos();
    table.add(what, "no effects", ours.nanos(), plain, "ns", Target.atMost(1.5));
    table.addAllocation(what, ours.bytes());
  }
}
