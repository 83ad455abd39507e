package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;
import java.io.IOException;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.RunnerException;

/** Generated reducers against hand-written ones. */
record ReducerRows(Jmh jmh, Table table) {
  private static final boolean HAS_PATTERN_SWITCH = Runtime.version().feature() >= 21;

  private Jmh.Score reduce(Javac fixtures, String subject) throws RunnerException {
    // An expert would split a baseline that is too large for HotSpot. This does it for free.
    String hugeMethods =
        subject.endsWith("Reducer") ? "-XX:+DontCompileHugeMethods" : "-XX:-DontCompileHugeMethods";
    return jmh.run(
        ReducerBenchmark.class, subject, 1, "-Dfixtures=" + fixtures.classes(), hugeMethods);
  }

  void reducers() throws IOException, InterruptedException, RunnerException {
    Fixtures sources = new Fixtures();
    IntStream.of(4, 32, 256, 2000).forEach(size -> sources.reducers(size, HAS_PATTERN_SWITCH));
    Javac fixtures = new Javac(sources);
    fixtures.process();
    double previous = 0;
    double bytes = 0;
    for (int size : new int[] {4, 32, 256, 2000}) {
      String what = "reducer, " + size + " actions";
      Jmh.Score ours = reduce(fixtures, "size" + size + ".FeatureReducer");
      bytes = Math.max(bytes, ours.bytes());
      if (size == 2000) {
        table.add(what, "itself at 256", ours.nanos(), previous, "ns", Target.atMost(2));
        continue;
      }
      double chain = reduce(fixtures, "size" + size + ".Chain").nanos();
      double patterns =
          HAS_PATTERN_SWITCH
              ? reduce(fixtures, "size" + size + ".Patterns").nanos()
              : Double.POSITIVE_INFINITY;
      table.add(
          what,
          chain <= patterns ? "instanceof chain" : "pattern switch",
          ours.nanos(),
          Math.min(chain, patterns),
          "ns",
          Target.atMost(size == 256 ? 1 : 1.2));
      double strings = reduce(fixtures, "size" + size + ".Strings").nanos();
      table.add(
          what,
          "string switch",
          ours.nanos(),
          strings,
          "ns",
          size == 256 ? Target.atMost(1.1) : Target.BELOW_ONE);
      previous = ours.nanos();
    }
    table.addAllocation("reducer, worst size", bytes);
  }

  void slices() throws IOException, InterruptedException, RunnerException {
    Javac fixtures = new Javac(new Fixtures().slices());
    fixtures.process();
    double ours = 1000 / reduce(fixtures, "slices.RootReducer").nanos();
    table.add(
        "root of 32 slices",
        "a loop over all slices",
        ours,
        1000 / reduce(fixtures, "slices.Combined").nanos(),
        "M/s",
        Target.atLeast(3));
    table.add(
        "root of 32 slices",
        "all slices, called by name",
        ours,
        1000 / reduce(fixtures, "slices.Unrolled").nanos(),
        "M/s",
        Target.NONE);
  }
}
