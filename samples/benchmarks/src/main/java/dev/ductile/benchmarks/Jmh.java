package dev.ductile.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** How long benchmarks run. Each round is a new JVM, which warms up and is then measured once. */
record Jmh(int rounds, int warmUpMillis, int measuredMillis) {
  static final Jmh QUICK = new Jmh(3, 1000, 500);
  static final Jmh FULL = new Jmh(5, 2000, 1000);

  /** For code such as Jackson's, which takes the JIT compiler longer. */
  Jmh withLongWarmUp() {
    return new Jmh(rounds, 3 * warmUpMillis, 2 * measuredMillis);
  }

  void inTurns(Probe... probes) {
    Probe.inTurns(rounds, probes);
  }

  Probe probe(Class<?> benchmark, String subject, String... jvmArguments) {
    return probe(benchmark, subject, 1, jvmArguments);
  }

  Probe probe(Class<?> benchmark, String subject, int threads, String... jvmArguments) {
    return new Probe(() -> run(benchmark, subject, threads, jvmArguments));
  }

  private Probe.Score run(Class<?> benchmark, String subject, int threads, String... jvmArguments)
      throws RunnerException {

    List<String> arguments =
        new ArrayList<>(List.of("-XX:+UseG1GC", "-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"));
    if (Runtime.version().feature() >= 24) {
      // JMH uses Unsafe, and each fork would say so in the middle of the table.
      arguments.add("--sun-misc-unsafe-memory-access=allow");
    }
    arguments.addAll(List.of(jvmArguments));
    RunResult result =
        new Runner(
                new OptionsBuilder()
                    .include(Pattern.quote(benchmark.getName() + "."))
                    .param("subject", subject)
                    .threads(threads)
                    .forks(1)
                    .warmupIterations(2)
                    .warmupTime(TimeValue.milliseconds(warmUpMillis / 2))
                    .measurementIterations(1)
                    .measurementTime(TimeValue.milliseconds(measuredMillis))
                    .mode(Mode.Throughput)
                    .timeUnit(SECONDS)
                    .addProfiler(GCProfiler.class)
                    .jvmArgs(arguments.toArray(new String[0]))
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle();
    double bytes =
        requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
    return new Probe.Score(1e9 / result.getPrimaryResult().getScore(), bytes);
  }
}
