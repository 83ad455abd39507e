package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;

/** The processor's share of the compile time. */
record CompileRows(Jmh jmh, Table table) {
  void compileTime() throws IOException, InterruptedException {
    Javac small = new Javac(new Fixtures().application(20));
    Javac large = new Javac(new Fixtures().application(200));
    int runs = jmh.equals(Jmh.QUICK) ? 3 : 7;
    double[][] millis = new double[3][runs];
    // In turns, so that a slow spell of the machine hits all three.
    for (int run = 0; run < runs; run++) {
      millis[0][run] = small.process();
      millis[1][run] = small.compileOnly();
      millis[2][run] = large.process();
    }
    double[] medians =
        Stream.of(millis)
            .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[runs / 2])
            .toArray();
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
}
