package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;
import java.io.IOException;

/** The processor's and the plug-in's shares of the compile time. */
record CompileRows(Jmh jmh, Table table) {
  private interface Build {
    double millis() throws IOException, InterruptedException;
  }

  private static Probe probe(Build build) {
    return new Probe(() -> new Probe.Score(build.millis() * 1e6, 0));
  }

  void compileTime() throws IOException, InterruptedException {
    Javac small = new Javac(new Fixtures().application(20));
    Javac large = new Javac(new Fixtures().application(200));
    small.process();
    Probe ours = probe(small::process);
    Probe alone = probe(small::compileOnly);
    Probe tenTimes = probe(large::process);
    Probe.inTurns(jmh.rounds() + 2, ours, alone, tenTimes);
    table.addTime(
        "compile 200 actions in 20 reducers", "-proc:none", ours, alone, Target.atMost(1.4));
    table.addTime(
        "compile 2,000 actions in 200 reducers",
        "itself at 200",
        tenTimes,
        ours,
        Target.atMost(10));
    Javac methods = new Javac(new Fixtures().applicationOfMethods(20));
    methods.process();
    Probe fromMethods = probe(methods::process);
    Probe generatedAlready = probe(methods::compileOnly);
    Probe.inTurns(jmh.rounds() + 2, fromMethods, generatedAlready);
    table.addTime(
        "compile 200 `@Action` methods in 20 reducers",
        "-proc:none",
        fromMethods,
        generatedAlready,
        Target.atMost(1.5));
  }

  void plugin() throws IOException {
    Javac javac = new Javac(new Fixtures().collectionHandlers(20));
    Probe with = probe(() -> javac.process("-Xplugin:Ductile"));
    Probe without = probe(javac::process);
    Probe.inTurns(jmh.rounds() + 2, with, without);
    table.addTime(
        "compile 200 handlers with `-Xplugin:Ductile`",
        "without it",
        with,
        without,
        Target.atMost(1.1));
  }
}
