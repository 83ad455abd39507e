package dev.ductile.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** One thing to measure, and its nanoseconds an operation in each round so far. */
final class Probe {
  /** Measures once. */
  interface Measure {
    Score take() throws IOException, InterruptedException, RunnerException;
  }

  /** Nanoseconds and bytes an operation, over all threads together. */
  record Score(double nanos, double bytes) {}

  private final Measure measure;
  private final List<Score> rounds = new ArrayList<>();

  Probe(Measure measure) {
    this.measure = measure;
  }

  /**
   * Measures each probe once a round, and lets each go first in its turn. What waits on memory can
   * take three times as long a few seconds later, so only neighbours in time compare.
   */
  static void inTurns(int rounds, Probe... probes) {
    try {
      for (int round = 0; round < rounds; round++) {
        for (int turn = 0; turn < probes.length; turn++) {
          Probe probe = probes[(round + turn) % probes.length];
          probe.rounds.add(probe.measure.take());
        }
      }
    } catch (IOException | InterruptedException | RunnerException e) {
      throw new IllegalStateException("A benchmark failed.", e);
    }
  }

  double[] nanos() {
    return rounds.stream().mapToDouble(Score::nanos).toArray();
  }

  double bytes() {
    return median(rounds.stream().mapToDouble(Score::bytes).toArray());
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
