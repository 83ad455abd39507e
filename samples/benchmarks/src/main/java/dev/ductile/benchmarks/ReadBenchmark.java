package dev.ductile.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Reads every entry of a large map. */
@State(Scope.Benchmark)
public class ReadBenchmark {
  /** "get", "fresh" or "iterate", and "draft" or "linked". */
  @Param("get draft")
  public String subject = "";

  private static final int READS_OF_A_VERSION = 500;

  private Map<String, Deck.Card> cards = Map.of();
  private String[] keys = {};

  public ReadBenchmark() {}

  @Setup
  public void fill() {
    Deck deck =
        subject.endsWith("draft")
            ? Deck.of(DraftRows.CARDS).versions(1000)[999]
            : new Deck(Deck.linked(DraftRows.CARDS));
    cards = deck.cards();
    keys = Stream.of(deck.votes()).map(Deck.Vote::id).toArray(String[]::new);
    // Reading allocates nothing, so nothing else would ever close the gaps that building left.
    System.gc();
  }

  @Benchmark
  @OperationsPerInvocation(DraftRows.CARDS)
  public int read() {
    int votes = 0;
    if (subject.startsWith("get")) {
      for (String key : keys) {
        votes += requireNonNull(cards.get(key)).votes();
      }
    } else if (subject.startsWith("fresh")) {
      for (int i = 0; i < keys.length; i++) {
        votes += requireNonNull(cards.get(keys[i])).votes();
        if (i % READS_OF_A_VERSION == 0) {
          vote(keys[i]);
        }
      }
    } else {
      for (Map.Entry<String, Deck.Card> entry : cards.entrySet()) {
        votes += entry.getValue().votes();
      }
    }
    return votes;
  }

  private void vote(String id) {
    if (cards instanceof LinkedHashMap) {
      cards.computeIfPresent(id, (key, card) -> new Deck.Card(card.text(), card.votes() + 1));
    } else {
      cards = DeckReducer.INSTANCE.reduce(new Deck(cards), new Deck.Vote(id)).cards();
    }
  }
}
