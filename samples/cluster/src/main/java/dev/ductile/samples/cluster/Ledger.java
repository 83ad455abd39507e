package dev.ductile.samples.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The benchmark's state, of about 1 KB as JSON: a total, and the last entries. */
record Ledger(long total, List<Entry> entries) {
  record Entry(int number, String text, int amount) {}

  private static final int ENTRIES = 16;

  static final Ledger FULL =
      new Ledger(0, IntStream.range(0, ENTRIES).mapToObj(Ledger::entry).toList());

  /** From a million, so that all entries are equally long. */
  static Entry entry(int index) {
    int number = 1_000_000 + index;
    return new Entry(number, "Invoice no. " + number, 10 + index % 90);
  }

  Ledger on(Entry entry) {
    List<Entry> next = new ArrayList<>(entries.subList(1, entries.size()));
    next.add(entry);
    return new Ledger(total + entry.amount(), next);
  }
}
