package dev.ductile.benchmarks;

import dev.ductile.benchmarks.Table.Target;

/** The way from an edit to the screen. */
record BindingRows(Jmh jmh, Table table) {
  private Probe window(String subject) {
    return jmh.probe(
        ExpensesFxBenchmark.class,
        subject,
        "-Dglass.platform=Monocle",
        "-Dmonocle.platform=Headless",
        "-Dprism.order=sw");
  }

  void expenses() {
    Probe large = window("ductile 200000");
    Probe small = window("ductile 2000");
    Probe plain = window("plain 200000");
    jmh.inTurns(large, small, plain);
    String what = "edit and layout, 200,000 rows";
    table.addTime(what, "itself at 2,000", large, small, Target.atMost(2));
    table.addTime(what, "`FilteredList` and `SortedList`", large, plain, Target.atMost(1));
  }
}
