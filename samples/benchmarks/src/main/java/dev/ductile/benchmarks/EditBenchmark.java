package dev.ductile.benchmarks;

import dev.ductile.Reducer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Changes one random card of many, each time in the state that the last change gave. */
@State(Scope.Benchmark)
public class EditBenchmark {
  /** "draft", "copy" or "copyOf", and the number of cards. */
  @Param("draft 50000")
  public String subject = "";

  private Reducer<Deck, Deck.Vote> reducer = (deck, vote) -> deck;
  private Deck deck = Deck.of(0);
  private Deck.Vote[] votes = {};
  private int next;

  public EditBenchmark() {}

  @Setup
  public void fill() {
    String[] words = subject.split(" ", -1);
    deck = Deck.of(Integer.parseInt(words[1]));
    votes = deck.votes();
    reducer =
        switch (words[0]) {
          case "draft" -> DeckReducer.INSTANCE::reduce;
          case "copy" -> EditBenchmark::byCopying;
          // What Map.copyOf in the record's compact constructor would do.
          default ->
              (deck, vote) -> new Deck(Map.copyOf(DeckReducer.INSTANCE.reduce(deck, vote).cards()));
        };
  }

  private static Deck byCopying(Deck deck, Deck.Vote vote) {
    Map<String, Deck.Card> cards = new LinkedHashMap<>(deck.cards());
    cards.computeIfPresent(vote.id(), (id, card) -> new Deck.Card(card.text(), card.votes() + 1));
    return new Deck(cards);
  }

  @Benchmark
  public Object edit() {
    next = next + 1 == votes.length ? 0 : next + 1;
    deck = reducer.reduce(deck, votes[next]);
    return deck;
  }
}
