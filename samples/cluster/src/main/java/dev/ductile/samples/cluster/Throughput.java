package dev.ductile.samples.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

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
    double growth = many.median() / few.median();
    System.out.printf(
        Locale.ROOT,
        "Ten times the keys: %.2f times as long (%.2f / %.2f s). Target <= 12: %s%n",
        growth,
        many.median(),
        few.median(),
        verdict(growth <= 12));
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
    double ratio = ours.rate() / theirs.rate();
    System.out.printf(
        Locale.ROOT,
        "Against %s: %.2f times the rate (%,.0f / %,.0f a second). Target >= %s: %s%n",
        theirs.name(),
        ratio,
        ours.rate(),
        theirs.rate(),
        target,
        verdict(ratio >= target));
  }

  private static String verdict(boolean met) {
    return met ? "met" : "MISSED";
  }
}
