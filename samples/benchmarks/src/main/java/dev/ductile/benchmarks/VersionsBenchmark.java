package dev.ductile.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Compares two successive versions of a large map, as {@code select} does. */
@State(Scope.Benchmark)
public class VersionsBenchmark {
  private static final int PAIRS = 1024;

  /** "older" or "newer": the one that is asked. */
  @Param("older")
  public String subject = "";

  private final Deck[] versions = Deck.of(DraftRows.CARDS).versions(PAIRS + 1);

  public VersionsBenchmark() {}

  @Benchmark
  @OperationsPerInvocation(PAIRS)
  public int compare() {
    int asked = subject.equals("older") ? 0 : 1;
    int equal = 0;
    for (int i = 0; i < PAIRS; i++) {
      equal += versions[i + asked].cards().equals(versions[i + 1 - asked].cards()) ? 1 : 0;
    }
    return equal;
  }
}
