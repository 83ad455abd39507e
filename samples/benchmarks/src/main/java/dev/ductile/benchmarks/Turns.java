package dev.ductile.benchmarks;

import dev.ductile.Action;
import dev.ductile.Reduces;

/** The four actions that the store benchmarks dispatch. */
final class Turns {
  @Action
  sealed interface Turn {
    record Left(int step) implements Turn {}

    record Right(int step) implements Turn {}

    record FarLeft(int step) implements Turn {}

    record FarRight(int step) implements Turn {}
  }

  private Turns() {}

  @Reduces
  static Dial on(Dial dial, Turn.Left action) {
    return dial.turn(-action.step());
  }

  @Reduces
  static Dial on(Dial dial, Turn.Right action) {
    return dial.turn(action.step());
  }

  @Reduces
  static Dial on(Dial dial, Turn.FarLeft action) {
    return dial.turn(-action.step() - 8);
  }

  @Reduces
  static Dial on(Dial dial, Turn.FarRight action) {
    return dial.turn(action.step() + 8);
  }
}
