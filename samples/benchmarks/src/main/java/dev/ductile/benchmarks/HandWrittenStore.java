package dev.ductile.benchmarks;

import dev.ductile.Dispatcher;
import dev.ductile.Reducer;
import java.util.List;
import java.util.function.Consumer;

/** The baseline: a lock around the reducer, a volatile state and an array of listeners. */
final class HandWrittenStore<S, A> implements Dispatcher<A> {
  private final Reducer<S, A> reducer;
  private volatile S state;
  private volatile Consumer<S>[] listeners;

  @SuppressWarnings("unchecked")
  HandWrittenStore(Reducer<S, A> reducer, S state, List<Consumer<S>> listeners) {
    this.reducer = reducer;
    this.state = state;
    this.listeners = (Consumer<S>[]) listeners.toArray(new Consumer<?>[0]);
  }

  @Override
  public void dispatch(A action) {
    S next;
    synchronized (this) {
      next = reducer.reduce(state, action);
      state = next;
    }
    for (Consumer<S> listener : listeners) {
      listener.accept(next);
    }
  }
}
