package dev.ductile.benchmarks;

import java.util.stream.IntStream;

/** A state whose successors exist already, so that handlers allocate nothing and hide nothing. */
public final class Dial {
  private static final Dial[] POSITIONS =
      IntStream.range(0, 64).mapToObj(Dial::new).toArray(Dial[]::new);

  public static final Dial START = POSITIONS[0];

  private final int position;

  private Dial(int position) {
    this.position = position;
  }

  int position() {
    return position;
  }

  public Dial turn(int by) {
    return POSITIONS[(position + by) & 63];
  }
}
