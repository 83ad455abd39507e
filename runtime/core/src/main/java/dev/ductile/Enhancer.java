package dev.ductile;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Extends a store with powers that middleware lacks, such as recording or time travel. */
@FunctionalInterface
public interface Enhancer<S, A> {
  /**
   * Called once, while the store is built. The store takes no dispatch until it is.
   *
   * @param next leads to the reducer
   * @return {@code next}, or a wrapper of it, which runs under the store's lock
   */
  Dispatcher<A> enhance(Control<S, A> control, Dispatcher<A> next);

  /** An enhancer's hold on its store. Only Ductile implements it. It may be kept and shared. */
  interface Control<S, A> {
    /** Returns the store, whose {@code dispatch} starts at the first middleware. */
    Store<S, A> store();

    /** Returns the reducer in use, which {@link Store#replaceReducer} changes. */
    Reducer<S, A> reducer();

    /** Returns the state that the store started with. */
    S initialState();

    /**
     * Tells {@code observer} of each reduced action and the state after it, in order, under the
     * store's lock. It may not dispatch. If it throws, the state stays reduced, other observers
     * still run, and the caller of {@code dispatch} gets the exception.
     */
    Subscription observe(BiConsumer<? super A, ? super S> observer);

    /**
     * Replaces the state and notifies listeners, without middleware or observers. {@code update}
     * runs under the store's lock and the rules of a reducer.
     */
    void updateState(UnaryOperator<S> update);

    /**
     * Tells {@code observer} of each new state that {@link #updateState} sets, as time travel does,
     * under the rules of {@link #observe}.
     */
    default Subscription observeUpdates(Consumer<? super S> observer) {
      // For a test's own Control that predates this method. A store's overrides it.
      return () -> {};
    }
  }
}
