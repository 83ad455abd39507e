package dev.ductile.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.ductile.Reducer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.pcollections.OrderedPMap;

/** Changes one random card of many, each time in the state that the last change gave. */
@State(Scope.Benchmark)
public class EditBenchmark {
  /** "draft", "copy", "copyOf", "vavr" or "pcollections", and the number of cards. */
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
          case "vavr" -> new InVavr(deck);
          case "pcollections" -> EditBenchmark::inPCollections;
          case "copy" -> EditBenchmark::byCopying;
          // What Map.copyOf in the record's compact constructor would do.
          default ->
              (deck, vote) -> new Deck(Map.copyOf(DeckReducer.INSTANCE.reduce(deck, vote).cards()));
        };
  }

  private static Deck.Card voted(Deck.Card card) {
    return new Deck.Card(card.text(), card.votes() + 1);
  }

  /** A deck cannot hold this map, so the reducer keeps it, which spares it the new record. */
  private static final class InVavr implements Reducer<Deck, Deck.Vote> {
    private io.vavr.collection.HashMap<String, Deck.Card> cards;

    InVavr(Deck deck) {
      cards = io.vavr.collection.HashMap.ofAll(deck.cards());
    }

    @Override
    public Deck reduce(Deck deck, Deck.Vote vote) {
      cards = cards.put(vote.id(), voted(cards.get(vote.id()).get()));
      return deck;
    }
  }

  private static Deck inPCollections(Deck deck, Deck.Vote vote) {
    OrderedPMap<String, Deck.Card> cards = OrderedPMap.from(deck.cards());
    return new Deck(cards.plus(vote.id(), voted(requireNonNull(cards.get(vote.id())))));
  }

  private static Deck byCopying(Deck deck, Deck.Vote vote) {
    Map<String, Deck.Card> cards = new LinkedHashMap<>(deck.cards());
    cards.computeIfPresent(vote.id(), (id, card) -> voted(card));
    return new Deck(cards);
  }

  @Benchmark
  public Object edit() {
    next = next + 1 == votes.length ? 0 : next + 1;
    deck = reducer.reduce(deck, votes[next]);
    return deck;
  }
}
