package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;

/** What effects cost the actions that they have nothing to do with. */
record EffectsRows(Jmh jmh, Table table) {
  void effects() {
    String what = "dispatch that triggers none of " + EffectsBenchmark.RULES + " rules";
    Probe ours = jmh.probe(EffectsBenchmark.class, "rules");
    Probe plain = jmh.probe(EffectsBenchmark.class, "plain");
    jmh.inTurns(ours, plain);
    table.addTime(what, "no effects", ours, plain, Target.atMost(1.5));
    table.addAllocation(what, ours.bytes());
  }
}
