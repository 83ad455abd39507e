package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** What drafts cost, and what they save. */
record DraftRows(Jmh jmh, Table table) {
  static final int CARDS = 50_000;
  private static final int VERSIONS = 1000;
  private static final String EDIT = "edit 1 entry of 50,000";

  private double edit(String subject) throws RunnerException {
    return jmh.run(EditBenchmark.class, subject, 1, "-Xms1g", "-Xmx1g").nanos();
  }

  void edits() throws IOException, InterruptedException, RunnerException {
    double ours = edit("draft " + CARDS);
    addRate("copying a LinkedHashMap", ours, edit("copy " + CARDS), Target.atLeast(300));
    addRate(
        "itself, with Map.copyOf in the constructor", ours, edit("copyOf " + CARDS), Target.NONE);
    if (Node.isReady()) {
      for (String library : List.of("Redux Toolkit", "Mutative")) {
        addRate(library, ours, 1e9 / Node.run("entities.mjs", library), Target.atLeast(3000));
      }
    }
    table.add(
        "edit 1 entry of 500,000",
        "itself at 5,000",
        edit("draft 500000"),
        edit("draft 5000"),
        "ns",
        Target.atMost(10));
    for (String asked : List.of("older", "newer")) {
      double compare = jmh.run(VersionsBenchmark.class, asked, 1).nanos();
      table.add(
          "equals of two versions, asking the " + asked,
          "the edit",
          compare,
          ours,
          "ns",
          Target.atMost(10));
    }
    heap();
  }

  private void addRate(String baseline, double ourNanos, double theirNanos, Target target) {
    table.add(EDIT, baseline, 1e9 / ourNanos, 1e9 / theirNanos, "/s", target);
  }

  private void heap() {
    double empty = usedMegabytes();
    Deck first = Deck.of(CARDS);
    double one = usedMegabytes() - empty;
    Deck[] versions = first.versions(VERSIONS);
    try {
      table.add(
          "heap of 1,000 versions",
          "one version",
          usedMegabytes() - empty,
          one,
          "MB",
          Target.atMost(2));
    } finally {
      Reference.reachabilityFence(versions);
    }
  }

  private static double usedMegabytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
  }

  void reads() throws RunnerException {
    addRead("get", "get in random order, 50,000 keys", 3);
    addRead("iterate", "iteration, 50,000 keys", 12);
  }

  private void addRead(String how, String what, int target) throws RunnerException {
    Jmh.Round round = jmh.inTurns(ReadBenchmark.class, how + " draft", how + " linked");
    table.add(what, "LinkedHashMap", round.ours(), round.theirs(), "ns", Target.atMost(target));
  }

  void deepField() throws RunnerException {
    double ours = jmh.run(DeepFieldBenchmark.class, "draft", 1).nanos();
    double theirs = jmh.run(DeepFieldBenchmark.class, "constructors", 1).nanos();
    table.add(
        "a field three records deep",
        "constructors",
        ours,
        theirs,
        "ns",
        Runtime.version().feature() >= 25 ? Target.atMost(2) : Target.NONE);
  }
}
