package dev.ductile.benchmarks;

import dev.ductile.Action;
import dev.ductile.Reduces;
import dev.ductile.draft.Draftable;
import dev.ductile.draft.Drafts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A large state: cards by their ids. */
@Draftable
record Deck(Map<String, Card> cards) {
  @Draftable
  record Card(String text, int votes) {}

  @Action
  record Vote(String id) {}

  @Reduces
  static void on(DeckDraft deck, Vote action) {
    Deck_CardDraft card = deck.cards().edit(action.id());
    card.votes(card.votes() + 1);
  }

  static Map<String, Card> linked(int size) {
    Map<String, Card> cards = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      cards.put("card-" + i, new Card("Text " + i, 0));
    }
    return cards;
  }

  static Deck of(int size) {
    return new Deck(Drafts.copyOf(linked(size)));
  }

  /** Returns one vote for each card, in a seeded random order. */
  Vote[] votes() {
    List<Vote> votes = new ArrayList<>(cards.keySet().stream().map(Vote::new).toList());
    Collections.shuffle(votes, new Random(1));
    return votes.toArray(new Vote[0]);
  }

  /** Returns this deck and those that successive votes lead to. */
  Deck[] versions(int count) {
    Vote[] votes = votes();
    Deck[] versions = new Deck[count];
    versions[0] = this;
    for (int i = 1; i < count; i++) {
      versions[i] = DeckReducer.INSTANCE.reduce(versions[i - 1], votes[i]);
    }
    return versions;
  }
}
