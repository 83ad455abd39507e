package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;

/** The processor's and the plug-in's shares of the compile time. */
record CompileRows(Jmh jmh, Table table) {
  private interface Build {
    double millis() throws IOException, InterruptedException;
  }

  void compileTime() throws IOException, InterruptedException {
    Javac small = new Javac(new Fixtures().application(20));
    Javac large = new Javac(new Fixtures().application(200));
    int runs = jmh.equals(Jmh.QUICK) ? 3 : 7;
    double[] medians = medians(runs, small::process, small::compileOnly, large::process);
    table.add(
        "compile 200 actions in 20 reducers",
        "-proc:none",
        medians[0],
        medians[1],
        "ms",
        Target.atMost(1.4));
    table.add(
        "compile 2,000 actions in 200 reducers",
        "itself at 200",
        medians[2],
        medians[0],
        "ms",
        Target.atMost(10));
  }

  void plugin() throws IOException, InterruptedException {
    Javac javac = new Javac(new Fixtures().collectionHandlers(20));
    // Two equal builds can differ by more than the target allows, so this needs more runs.
    int runs = jmh.equals(Jmh.QUICK) ? 5 : 15;
    double[] medians = medians(runs, () -> javac.process("-Xplugin:Ductile"), javac::process);
    table.add(
        "compile 200 handlers with `-Xplugin:Ductile`",
        "without it",
        medians[0],
        medians[1],
        "ms",
        Target.atMost(1.1));
  }

  private static double[] medians(int runs, Build... builds)
      throws IOException, InterruptedException {
    double[][] millis = new double[builds.length][runs];
    // In turns, and each first in its turn, so that a slow spell of the machine hits all of them.
    for (int run = 0; run < runs; run++) {
      for (int turn = 0; turn < builds.length; turn++) {
        int build = (run + turn) % builds.length;
        millis[build][run] = builds[build].millis();
      }
    }
    return Stream.of(millis)
        .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[runs / 2])
        .toArray();
  }
}
