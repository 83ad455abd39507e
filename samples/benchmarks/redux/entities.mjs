// Prints the edits a second of one library on the workload of EditBenchmark.
import { createEntityAdapter } from "@reduxjs/toolkit";
import { create } from "mutative";

const CARDS = 50_000;
const cards = Array.from({ length: CARDS }, (_, i) => ({ id: `card-${i}`, text: `Text ${i}`, votes: 0 }));
const adapter = createEntityAdapter();

// Mutative gets the faster of an object and a Map, since either can hold entities.
const subjects = {
  "Redux Toolkit": [
    {
      start: () => adapter.setAll(adapter.getInitialState(), cards),
      vote: (state, id) => adapter.updateOne(state, { id, changes: { votes: state.entities[id].votes + 1 } }),
      all: (state) => Object.values(state.entities),
    },
  ],
  Mutative: [
    {
      start: () => ({ cards: Object.fromEntries(cards.map((card) => [card.id, card])) }),
      vote: (state, id) => create(state, (draft) => void draft.cards[id].votes++),
      all: (state) => Object.values(state.cards),
    },
    {
      start: () => ({ cards: new Map(cards.map((card) => [card.id, card])) }),
      vote: (state, id) => create(state, (draft) => void draft.cards.get(id).votes++),
      all: (state) => [...state.cards.values()],
    },
  ],
}[process.argv[2]];

function medianRate({ start, vote, all }) {
  let state = start();
  let seed = 1;
  let edits = 0;

  function rateOverOneSecond() {
    const began = performance.now();
    const editsBefore = edits;
    do {
      seed = (seed * 48271) % 2147483647;
      state = vote(state, cards[seed % CARDS].id);
      edits++;
    } while (performance.now() - began < 1000);
    return ((edits - editsBefore) * 1000) / (performance.now() - began);
  }

  const rates = Array.from({ length: 5 }, rateOverOneSecond).slice(2).sort((a, b) => a - b);
  const votes = all(state).reduce((sum, card) => sum + card.votes, 0);
  if (votes !== edits) throw new Error(`${edits} edits left ${votes} votes.`);
  return rates[1];
}

console.log(Math.max(...subjects.map(medianRate)));
