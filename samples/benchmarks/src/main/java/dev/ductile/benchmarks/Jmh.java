package dev.ductile.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one benchmark on one subject. */
record Jmh(int forks, int iterations, int iterationMillis) {
  static final Jmh QUICK = new Jmh(1, 3, 500);
  static final Jmh FULL = new Jmh(3, 3, 1000);

  /** Nanoseconds and bytes an operation, over all threads together. */
  record Score(double nanos, double bytes) {}

  /** Nanoseconds an operation. */
  record Round(double ours, double theirs) {}

  /**
   * Runs two subjects in turns, and returns the round with the median ratio. What waits on memory
   * can take three times as long a few seconds later, so only neighbours in time compare.
   */
  Round inTurns(Class<?> benchmark, String ours, String theirs) throws RunnerException {
    Jmh once = new Jmh(1, iterations, iterationMillis / forks);
    List<Round> rounds = new ArrayList<>();
    while (rounds.size() < forks * forks) {
      rounds.add(
          new Round(once.run(benchmark, ours, 1).nanos(), once.run(benchmark, theirs, 1).nanos()));
    }
    rounds.sort(Comparator.comparingDouble(round -> round.ours() / round.theirs()));
    return rounds.get(rounds.size() / 2);
  }

  Score run(Class<?> benchmark, String subject, int threads, String... jvmArguments)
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
                    .include(benchmark.getName())
                    .param("subject", subject)
                    .threads(threads)
                    .forks(forks)
                    .warmupIterations(iterations)
                    .warmupTime(TimeValue.milliseconds(iterationMillis))
                    .measurementIterations(iterations)
                    .measurementTime(TimeValue.milliseconds(iterationMillis))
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
    return new Score(1e9 / result.getPrimaryResult().getStatistics().getPercentile(50), bytes);
  }
}
