package dev.ductile.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ductile.benchmarks.Table.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmarks on the JDK that runs this, and prints a table of ratios. */
public final class Benchmarks {
  private static final List<String> GROUPS =
      List.of("reducers", "slices", "store", "compile", "redux");
  private static final boolean HAS_PATTERN_SWITCH = Runtime.version().feature() >= 21;

  private final boolean quick;
  private final Jmh jmh;
  private final Table table = new Table(System.out);

  private Benchmarks(boolean quick) {
    this.quick = quick;
    this.jmh = quick ? Jmh.QUICK : Jmh.FULL;
  }

  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    List<String> groups = new ArrayList<>(List.of(arguments));
    boolean quick = groups.remove("--quick");
    if (!GROUPS.containsAll(groups)) {
      System.err.println(
          "Usage: java -jar benchmarks.jar [--quick] [GROUP...], with groups from " + GROUPS);
      System.exit(2);
    }
    System.out.printf(
        "JDK %s, %d processors, %s mode%n%n",
        Runtime.version(), Runtime.getRuntime().availableProcessors(), quick ? "quick" : "full");
    Benchmarks benchmarks = new Benchmarks(quick);
    for (String group : groups.isEmpty() ? GROUPS : groups) {
      switch (group) {
        case "reducers" -> benchmarks.reducers();
        case "slices" -> benchmarks.slices();
        case "store" -> benchmarks.store();
        case "compile" -> benchmarks.compileTime();
        default -> benchmarks.redux();
      }
    }
  }

  private Jmh.Score reduce(Javac fixtures, String subject) throws RunnerException {
    // An expert would split a baseline that is too large for HotSpot. This does it for free.
    String hugeMethods =
        subject.endsWith("Reducer") ? "-XX:+DontCompileHugeMethods" : "-XX:-DontCompileHugeMethods";
    return jmh.run(
        ReducerBenchmark.class, subject, 1, "-Dfixtures=" + fixtures.classes(), hugeMethods);
  }

  private void reducers() throws IOException, InterruptedException, RunnerException {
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

  private void slices() throws IOException, InterruptedException, RunnerException {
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

  private void store() throws RunnerException {
    for (int threads : new int[] {1, 2, 8}) {
      double bytes = 0;
      for (int listeners : new int[] {0, 1}) {
        Jmh.Score ours = jmh.run(StoreBenchmark.class, "ductile " + listeners, threads);
        double theirs = jmh.run(StoreBenchmark.class, "hand-written " + listeners, threads).nanos();
        String what =
            "dispatch, "
                + (threads == 1 ? "1 thread, " : threads + " threads, ")
                + (listeners == 0 ? "no listener" : "1 listener");
        bytes = Math.max(bytes, ours.bytes());
        if (threads == 1) {
          table.add(what, "synchronized store", ours.nanos(), theirs, "ns", Target.atMost(1.3));
        } else {
          table.add(
              what,
              "synchronized store",
              1000 / ours.nanos(),
              1000 / theirs,
              "M/s",
              Target.atLeast(0.8));
        }
      }
      table.addAllocation("dispatch, " + threads + (threads == 1 ? " thread" : " threads"), bytes);
    }
  }

  private void compileTime() throws IOException, InterruptedException {
    Javac small = new Javac(new Fixtures().application(20));
    Javac large = new Javac(new Fixtures().application(200));
    int runs = quick ? 3 : 7;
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

  private void redux() throws IOException, InterruptedException, RunnerException {
    Path folder = Path.of("samples/benchmarks/redux");
    if (!Files.exists(folder.resolve("node_modules"))) {
      System.out.println(
          "\nRedux was not measured. For that, first run: npm install --prefix " + folder);
      return;
    }
    double ours = 1000 / jmh.run(CounterBenchmark.class, "ductile", 1).nanos();
    for (String library : List.of("Redux", "Redux Toolkit")) {
      ProcessBuilder node =
          new ProcessBuilder("node", folder.resolve("counter.mjs").toString(), library)
              .redirectError(ProcessBuilder.Redirect.INHERIT);
      node.environment().put("NODE_ENV", "production");
      Process process = node.start();
      String perSecond = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException("node failed on " + library);
      }
      table.add(
          "counter, 1 listener",
          library,
          ours,
          Double.parseDouble(perSecond) / 1e6,
          "M/s",
          Target.NONE);
    }
  }
}
