package dev.ductile.samples.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** Measures how fast one thread works off a backlog, exactly once. */
final class Throughput {
  /** On two cores, the JIT compiler is busy for more than a minute. */
  private static final int WARM_UP_ROUNDS = 4;

  private record Run(String name, Backlog backlog, Contender contender, List<Double> seconds) {
    Run(String name, Backlog backlog, Contender contender) {
      this(name, backlog, contender, new ArrayList<>());
    }

    double median() {
      return seconds.stream().sorted().toList().get(seconds.size() / 2);
    }

    double rate() {
      return backlog.actions() / median();
    }

    /** Returns its time over the other's in each round, in ascending order. */
    double[] timesOver(Run other) {
      return IntStream.range(0, seconds.size())
          .mapToDouble(round -> seconds.get(round) / other.seconds.get(round))
          .sorted()
          .toArray();
    }
  }

  private final Site site;

  Throughput(Site site) {
    this.site = site;
  }

  void run() throws InterruptedException {
    System.out.printf(
        "JDK %s, %d processors, states of %d bytes%n%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        Contender.STATES.write(Ledger.FULL).length());
    Backlog backlog = Backlog.of(site, 1000, 100);
    Run ours = new Run("Ductile", backlog, Contender.DUCTILE);
    Run uncached = new Run("aggregate, cache off", backlog, Contender.UNCACHED_AGGREGATE);
    Run cached = new Run("aggregate, cache on", backlog, Contender.CACHED_AGGREGATE);
    measure(WARM_UP_ROUNDS, 5, ours, uncached, cached);
    compareRates(ours, uncached, 0.8);
    compareRates(ours, cached, 0.45);

    // Both are more than any cache holds.
    Run few = new Run("10,000 keys", Backlog.of(site, 10_000, 2), Contender.DUCTILE);
    Run many = new Run("100,000 keys", Backlog.of(site, 100_000, 2), Contender.DUCTILE);
    measure(0, 3, few, many);
    System.out.printf(
        Locale.ROOT,
        "Time for ten times the keys (%.2f / %.2f s), target <= 12: %s%n",
        many.median(),
        few.median(),
        summary(many.timesOver(few), growth -> growth <= 12));
  }

  /** The runs take turns, so that a slow spell of the machine hits all alike. */
  private static void measure(int warmUpRounds, int rounds, Run... runs)
      throws InterruptedException {
    for (int round = -warmUpRounds; round < rounds; round++) {
      for (Run run : runs) {
        double seconds = run.backlog().secondsFor(run.contender());
        System.out.printf(
            Locale.ROOT, "%5.2f s  %s%s%n", seconds, run.name(), round < 0 ? " (warm-up)" : "");
        if (round >= 0) {
          run.seconds().add(seconds);
        }
      }
    }
  }

  private static void compareRates(Run ours, Run theirs, double target) {
    System.out.printf(
        Locale.ROOT,
        "Rate against %s (%,.0f / %,.0f a second), target >= %s: %s%n",
        theirs.name(),
        ours.rate(),
        theirs.rate(),
        target,
        summary(theirs.timesOver(ours), ratio -> ratio >= target));
  }

  /** A target is met only if every round meets it. */
  private static String summary(double[] ratios, DoublePredicate target) {
    long good = Arrays.stream(ratios).filter(target).count();
    return String.format(
        Locale.ROOT,
        "%.2f (%.2f-%.2f), %s",
        ratios[ratios.length / 2],
        ratios[0],
        ratios[ratios.length - 1],
        good == ratios.length ? "met" : good == 0 ? "MISSED" : "UNCLEAR");
  }
}
