package dev.ductile.samples.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Measures how fast one thread works off a backlog, exactly once. */
final class Throughput {
  private static final int WARM_UP_ROUNDS = 2;
  private static final int ROUNDS = 3;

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
    measure(WARM_UP_ROUNDS, ours, uncached, cached);
    Run few = new Run("10,000 keys", Backlog.of(site, 10_000, 2), Contender.DUCTILE);
    Run many = new Run("100,000 keys", Backlog.of(site, 100_000, 2), Contender.DUCTILE);
    measure(0, few, many);

    System.out.printf("%n| what | baseline | Ductile | baseline's | ratio | target | |%n");
    System.out.println("|---|---|--:|--:|--:|---|---|");
    rateRow(ours, uncached, 0.8);
    rateRow(ours, cached, 0.45);
    double growth = many.median() / few.median();
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.2f s | %.2f s | %.2f | <= 12 | %s |%n",
        many.name(),
        few.name(),
        many.median(),
        few.median(),
        growth,
        verdict(growth <= 12));
  }

  /** The runs take turns, so that a slow spell of the machine hits all alike. */
  private static void measure(int warmUpRounds, Run... runs) throws InterruptedException {
    for (int round = -warmUpRounds; round < ROUNDS; round++) {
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

  private static void rateRow(Run ours, Run theirs, double target) {
    double ratio = ours.rate() / theirs.rate();
    System.out.printf(
        Locale.ROOT,
        "| actions a second | %s | %,.0f | %,.0f | %.2f | >= %s | %s |%n",
        theirs.name(),
        ours.rate(),
        theirs.rate(),
        ratio,
        target,
        verdict(ratio >= target));
  }

  private static String verdict(boolean met) {
    return met ? "met" : "MISSED";
  }
}
