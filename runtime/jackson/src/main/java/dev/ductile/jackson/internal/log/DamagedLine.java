package dev.ductile.jackson.internal.log;

import java.io.IOException;

/** A line of a log cannot be read. */
public final class DamagedLine extends IOException {
  private static final long serialVersionUID = 1L;

  private final long number;

  DamagedLine(long number, String problem) {
    super(problem);
    this.number = number;
  }

  public long number() {
    return number;
  }
}
