package dev.ductile.benchmarks;

import dev.ductile.Action;
import dev.ductile.InitialState;
import dev.ductile.Reduces;

/** A feature that roots use several times. */
record Tally(int count) {
  @InitialState static final Tally ZERO = new Tally(0);

  @Action
  sealed interface Step {
    record Up(int amount) implements Step {}

    record Down(int amount) implements Step {}
  }

  @Reduces
  Tally on(Step.Up action) {
    return new Tally(count + action.amount());
  }

  @Reduces
  Tally on(Step.Down action) {
    return new Tally(count - action.amount());
  }
}
