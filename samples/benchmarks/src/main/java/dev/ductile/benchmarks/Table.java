package dev.ductile.benchmarks;

import java.io.PrintStream;
import java.util.Locale;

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

    String verdict(double ratio) {
      return text.isEmpty() ? "" : ratio >= low && ratio <= high ? "met" : "MISSED";
    }
  }

  /** JMH's own allocation, spread over millions of operations, stays below this. */
  private static final double NO_BYTES = 0.01;

  private final PrintStream out;

  Table(PrintStream out) {
    this.out = out;
    out.println(
        "| what | baseline | Ductile | baseline's | ratio | target | |\n|---|---|--:|--:|--:|---|---|");
  }

  /** Adds a row whose ratio is ours over the baseline's. */
  void add(String what, String baseline, double ours, double theirs, String unit, Target target) {
    out.printf(
        Locale.ROOT,
        "| %s | %s | %.1f %s | %.1f %s | %.2f | %s | %s |%n",
        what,
        baseline,
        ours,
        unit,
        theirs,
        unit,
        ours / theirs,
        target.text(),
        target.verdict(ours / theirs));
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
