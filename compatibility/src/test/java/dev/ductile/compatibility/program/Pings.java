package dev.ductile.compatibility.program;

import dev.ductile.Reduces;

/** The handler of a top-level action. */
public final class Pings {
  private Pings() {}

  @Reduces
  static long on(long count, Ping action) {
    return count + 1;
  }
}
