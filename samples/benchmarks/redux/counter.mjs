// Prints the dispatches a second of one library on the workload of CounterBenchmark.
import { legacy_createStore } from "redux";
import { configureStore, createSlice } from "@reduxjs/toolkit";

function redux() {
  const store = legacy_createStore((state = { value: 0 }, action) => {
    switch (action.type) {
      case "INCREMENT":
        return { value: state.value + 1 };
      case "DECREMENT":
        return { value: state.value - 1 };
      default:
        return state;
    }
  });
  return { store, increment: () => ({ type: "INCREMENT" }), decrement: () => ({ type: "DECREMENT" }) };
}

function toolkit() {
  const slice = createSlice({
    name: "counter",
    initialState: { value: 0 },
    reducers: {
      increment: (state) => void state.value++,
      decrement: (state) => void state.value--,
    },
  });
  return { store: configureStore({ reducer: slice.reducer }), ...slice.actions };
}

const { store, increment, decrement } = { Redux: redux, "Redux Toolkit": toolkit }[process.argv[2]]();
let shown = 0;
store.subscribe(() => (shown = store.getState().value));

let seed = 1;
const coins = Uint8Array.from({ length: 1 << 16 }, () => ((seed = (seed * 48271) % 2147483647) >> 8) & 1);
const changePerPass = coins.reduce((sum, coin) => sum + (coin ? -1 : 1), 0);
let passes = 0;

function rateOverOneSecond() {
  const start = performance.now();
  const passesBefore = passes;
  do {
    for (const coin of coins) store.dispatch(coin ? decrement() : increment());
    passes++;
  } while (performance.now() - start < 1000);
  return ((passes - passesBefore) * coins.length * 1000) / (performance.now() - start);
}

const rates = Array.from({ length: 5 }, rateOverOneSecond).slice(2).sort((a, b) => a - b);
if (shown !== passes * changePerPass) throw new Error(`The counter ended at ${shown}.`);
console.log(rates[1]);
