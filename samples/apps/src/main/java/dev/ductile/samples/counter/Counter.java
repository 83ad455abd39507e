package dev.ductile.samples.counter;

import dev.ductile.InitialState;
import dev.ductile.Reduces;

record Counter(int value) {
  @InitialState static final Counter ZERO = new Counter(0);

  @Reduces
  Counter on(CounterAction.Increment action) {
    return new Counter(value + 1);
  }

  @Reduces
  Counter on(CounterAction.Decrement action) {
    return new Counter(value - 1);
  }
}
