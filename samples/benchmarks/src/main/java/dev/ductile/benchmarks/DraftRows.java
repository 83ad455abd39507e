package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;

/** What drafts cost, and what they save. */
record DraftRows(Jmh jmh, Table table) {
  static final int CARDS = 50_000;
  private static final int VERSIONS = 1000;
  private static final String EDIT = "edit 1 entry of 50,000";

  private Probe edit(String subject) {
    return jmh.probe(EditBenchmark.class, subject, "-Xms1g", "-Xmx1g");
  }

  void edits() {
    Probe ours = edit("draft " + CARDS);
    Probe ordered = edit("pcollections " + CARDS);
    Probe unordered = edit("vavr " + CARDS);
    Probe copy = edit("copy " + CARDS);
    Probe copyOf = edit("copyOf " + CARDS);
    Probe older = jmh.probe(VersionsBenchmark.class, "older");
    Probe newer = jmh.probe(VersionsBenchmark.class, "newer");
    jmh.inTurns(ordered, ours, unordered, copy, copyOf, older, newer);
    table.addTime(EDIT, "PCollections' OrderedPMap", ours, ordered, Target.BELOW_ONE);
    table.addTime(EDIT, "Vavr's HashMap, which keeps no order", ours, unordered, Target.NONE);
    table.addSpeedUp(EDIT, "copying a LinkedHashMap", ours, copy, Target.atLeast(300));
    table.addSpeedUp(EDIT, "itself, with Map.copyOf in the constructor", ours, copyOf, Target.NONE);
    table.addTime(
        "equals of two versions, asking the older", "the edit", older, ours, Target.atMost(10));
    table.addTime(
        "equals of two versions, asking the newer", "the edit", newer, ours, Target.atMost(10));
    Probe large = edit("draft 500000");
    Probe small = edit("draft 5000");
    jmh.inTurns(large, small);
    table.addTime("edit 1 entry of 500,000", "itself at 5,000", large, small, Target.atMost(10));
    heap();
  }

  void javaScript() {
    if (Node.isReady()) {
      Probe ours = edit("draft " + CARDS);
      Probe mutative = Node.probe("entities.mjs", "Mutative");
      Probe toolkit = Node.probe("entities.mjs", "Redux Toolkit");
      jmh.inTurns(mutative, ours, toolkit);
      table.addSpeedUp(EDIT, "Mutative", ours, mutative, Target.atLeast(3000));
      table.addSpeedUp(EDIT, "Redux Toolkit", ours, toolkit, Target.atLeast(3000));
    }
  }

  private void heap() {
    double[] ratios = new double[jmh.rounds()];
    double[] megabytes = {};
    for (int round = 0; round < ratios.length; round++) {
      megabytes = megabytesOfAllAndOfOne();
      ratios[round] = megabytes[0] / megabytes[1];
    }
    table.add(
        "heap of 1,000 versions",
        "one version",
        Table.rounded(megabytes[0]) + " MB",
        Table.rounded(megabytes[1]) + " MB",
        ratios,
        "",
        Target.atMost(2));
  }

  private static double[] megabytesOfAllAndOfOne() {
    double empty = usedMegabytes();
    Deck first = Deck.of(CARDS);
    double one = usedMegabytes() - empty;
    Deck[] versions = first.versions(VERSIONS);
    try {
      return new double[] {usedMegabytes() - empty, one};
    } finally {
      Reference.reachabilityFence(versions);
    }
  }

  private static double usedMegabytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
  }

  void reads() {
    addRead("get", "get in random order, 50,000 keys", 3);
    addRead("fresh", "get, with an edit after every 500", 3);
    addRead("iterate", "iteration, 50,000 keys", 12);
  }

  private void addRead(String how, String what, int target) {
    Probe ours = jmh.probe(ReadBenchmark.class, how + " draft");
    Probe theirs = jmh.probe(ReadBenchmark.class, how + " linked");
    jmh.inTurns(ours, theirs);
    table.addTime(what, "LinkedHashMap", ours, theirs, Target.atMost(target));
  }

  void deepField() {
    Probe ours = jmh.probe(DeepFieldBenchmark.class, "draft");
    Probe theirs = jmh.probe(DeepFieldBenchmark.class, "constructors");
    jmh.inTurns(ours, theirs);
    table.addTime(
        "a field three records deep",
        "constructors",
        ours,
        theirs,
        Runtime.version().feature() >= 25 ? Target.atMost(2) : Target.NONE);
  }
}
