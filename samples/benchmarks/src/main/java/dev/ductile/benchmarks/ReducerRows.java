package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Generated reducers against hand-written ones. */
record ReducerRows(Jmh jmh, Table table) {
  private static final boolean HAS_PATTERN_SWITCH = Runtime.version().feature() >= 21;

  private Probe reduce(Javac fixtures, String subject) {
    // An expert would split a baseline that is too large for HotSpot. This does it for free.
    String hugeMethods =
        subject.endsWith("Reducer") ? "-XX:+DontCompileHugeMethods" : "-XX:-DontCompileHugeMethods";
    return jmh.probe(
        ReducerBenchmark.class, subject, "-Dfixtures=" + fixtures.classes(), hugeMethods);
  }

  void reducers() throws IOException, InterruptedException {
    Fixtures sources = new Fixtures();
    IntStream.of(4, 32, 256, 2000).forEach(size -> sources.reducers(size, HAS_PATTERN_SWITCH));
    Javac fixtures = new Javac(sources);
    fixtures.process();
    double bytes = 0;
    for (int size : new int[] {4, 32, 256}) {
      String what = "reducer, " + size + " actions";
      Probe ours = reduce(fixtures, "size" + size + ".FeatureReducer");
      Probe chain = reduce(fixtures, "size" + size + ".Chain");
      Probe strings = reduce(fixtures, "size" + size + ".Strings");
      Probe patterns = reduce(fixtures, "size" + size + ".Patterns");
      jmh.inTurns(
          HAS_PATTERN_SWITCH
              ? new Probe[] {chain, ours, patterns, strings}
              : new Probe[] {chain, ours, strings});
      boolean patternsWin =
          HAS_PATTERN_SWITCH && Probe.median(patterns.nanos()) < Probe.median(chain.nanos());
      table.addTime(
          what,
          patternsWin ? "pattern switch" : "instanceof chain",
          ours,
          patternsWin ? patterns : chain,
          Target.atMost(size == 256 ? 1 : 1.2));
      table.addTime(
          what,
          "string switch",
          ours,
          strings,
          size == 256 ? Target.atMost(1.1) : Target.BELOW_ONE);
      bytes = Math.max(bytes, ours.bytes());
    }
    Probe largest = reduce(fixtures, "size2000.FeatureReducer");
    table.compare(
        jmh,
        "reducer, 2000 actions",
        "itself at 256",
        largest,
        reduce(fixtures, "size256.FeatureReducer"),
        Target.atMost(2));
    table.addAllocation("reducer, worst size", Math.max(bytes, largest.bytes()));
  }

  void methods() throws IOException, InterruptedException {
    Fixtures sources = new Fixtures();
    List<Integer> sizes = List.of(4, 32, 256);
    sizes.forEach(size -> sources.reducers(size, false));
    Javac fixtures = new Javac(sources);
    fixtures.process();
    for (int size : sizes) {
      table.compare(
          jmh,
          "reducer from " + size + " methods",
          "from records",
          reduce(fixtures, "size" + size + ".MethodsReducer"),
          reduce(fixtures, "size" + size + ".FeatureReducer"),
          Target.atMost(1.05));
    }
  }

  void slices() throws IOException, InterruptedException {
    Javac fixtures = new Javac(new Fixtures().slices());
    fixtures.process();
    Probe ours = reduce(fixtures, "slices.RootReducer");
    Probe byName = reduce(fixtures, "slices.Unrolled");
    Probe loop = reduce(fixtures, "slices.Combined");
    jmh.inTurns(byName, ours, loop);
    table.addSpeedUp("root of 32 slices", "all slices, called by name", ours, byName, Target.NONE);
    table.addSpeedUp("root of 32 slices", "a loop over all slices", ours, loop, Target.atLeast(3));
  }
}
