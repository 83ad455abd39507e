package dev.ductile.samples.counter;

import dev.ductile.Action;
import dev.ductile.InitialState;
import dev.ductile.Reduces;

record Counter(int value) {
  @InitialState static final Counter ZERO = new Counter(0);

  @Action
  record Increment() {}

  @Action
  record Decrement() {}

  @Reduces
  Counter on(Increment action) {
    return new Counter(value + 1);
  }

  @Reduces
  Counter on(Decrement action) {
    return new Counter(value - 1);
  }
}
