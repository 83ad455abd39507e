package dev.ductile.benchmarks;

import dev.ductile.Action;
import dev.ductile.InitialState;
import dev.ductile.Reduces;

/** A feature that roots use several times. */
record Tally(int count) {
  @InitialState static final Tally ZERO = new Tally(0);

  @Action
  sealed interface Step {
    record Up() implements Step {}

    record Down() implements Step {}
  }

  @Reduces
  Tally on(Step.Up action) {
    return new Tally(count + 1);
  }

  @Reduces
  Tally on(Step.Down action) {
    return new Tally(count - 1);
  }
}
