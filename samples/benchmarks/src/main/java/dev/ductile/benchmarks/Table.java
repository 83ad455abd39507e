package dev.ductile.benchmarks;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.IntStream;

/** Prints results as the rows of a Markdown table, as they come. */
final class Table {
  /** A bound on a ratio. */
  record Target(String text, double low, double high) {
    static final Target NONE = new Target("", 0, Double.POSITIVE_INFINITY);
    static final Target BELOW_ONE = new Target("< 1", 0, Math.nextDown(1.0));

    static Target atMost(double ratio) {
      return new Target("<= " + ratio, 0, ratio);
    }

    static Target atLeast(double ratio) {
      return new Target(">= " + ratio, ratio, Double.POSITIVE_INFINITY);
    }

    private boolean allows(double ratio) {
      return ratio >= low && ratio <= high;
    }

    /** A target is met only if every round meets it. */
    String verdict(double[] ratios) {
      long good = Arrays.stream(ratios).filter(this::allows).count();
      return text.isEmpty() ? "" : good == ratios.length ? "met" : good == 0 ? "MISSED" : "UNCLEAR";
    }
  }

  /** JMH's own allocation, spread over millions of operations, stays below this. */
  private static final double NO_BYTES = 0.01;

  private final PrintStream out;

  Table(PrintStream out) {
    this.out = out;
    out.println(
        "| what | baseline | Ductile | baseline's | ratio (range) | target | |\n|---|---|--:|--:|--:|---|---|");
  }

  /** Measures two probes in turns, and adds their {@link #addTime row}. */
  void compare(Jmh jmh, String what, String baseline, Probe ours, Probe theirs, Target target) {
    jmh.inTurns(ours, theirs);
    addTime(what, baseline, ours, theirs, target);
  }

  /** Adds a row whose ratio is our time over the baseline's. */
  void addTime(String what, String baseline, Probe ours, Probe theirs, Target target) {
    add(what, baseline, timeOf(ours), timeOf(theirs), ratios(ours, theirs), "", target);
  }

  /** Adds a row whose ratio is the baseline's time over ours. */
  void addSpeedUp(String what, String baseline, Probe ours, Probe theirs, Target target) {
    add(what, baseline, timeOf(ours), timeOf(theirs), ratios(theirs, ours), " faster", target);
  }

  private static double[] ratios(Probe above, Probe below) {
    return IntStream.range(0, above.nanos().length)
        .mapToDouble(round -> above.nanos()[round] / below.nanos()[round])
        .toArray();
  }

  void add(
      String what,
      String baseline,
      String ours,
      String theirs,
      double[] ratios,
      String sense,
      Target target) {
    DoubleSummaryStatistics range = Arrays.stream(ratios).summaryStatistics();
    out.printf(
        "| %s | %s | %s | %s | %s%s (%s-%s) | %s | %s |%n",
        what,
        baseline,
        ours,
        theirs,
        rounded(Probe.median(ratios)),
        sense,
        rounded(range.getMin()),
        rounded(range.getMax()),
        target.text(),
        target.verdict(ratios));
  }

  private static String timeOf(Probe probe) {
    double nanos = Probe.median(probe.nanos());
    return nanos < 1e3
        ? rounded(nanos) + " ns"
        : nanos < 1e6 ? rounded(nanos / 1e3) + " us" : rounded(nanos / 1e6) + " ms";
  }

  static String rounded(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%,.0f", value);
  }

  void addAllocation(String what, double bytes) {
    out.printf(
        Locale.ROOT,
        "| allocation, %s | | %.3f B | | | 0 | %s |%n",
        what,
        bytes,
        bytes < NO_BYTES ? "met" : "MISSED");
  }
}
