package dev.ductile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Holds a state, and changes it by reducing one action at a time. Safe across threads. */
@SuppressWarnings("exports")
public interface Store<S, A> extends StateSource<S>, Dispatcher<A> {
  /** Creates a store without middleware. */
  static <S, A> Store<S, A> create(Reducer<S, A> reducer, S initialState) {
    return builder(reducer, initialState).build();
  }

  /** Starts a store with middleware or enhancers. */
  static <S, A> Builder<S, A> builder(Reducer<S, A> reducer, S initialState) {
    return new Builder<>(reducer, initialState);
  }

  /**
   * Runs the middleware and the reducer, then the listeners. On return, {@link #getState} shows the
   * action, unless middleware held it back.
   *
   * <p>If the reducer throws, the state stays as it was. If a listener throws, the others still run
   * and the state stays reduced. Either exception is thrown from here.
   *
   * @throws IllegalStateException if called from inside a reducer
   */
  @Override
  void dispatch(A action);

  /**
   * Like {@link #dispatch}, but returns the state as this action left it once the middleware had
   * returned. No other thread's action is in it, and no listener's.
   *
   * <p>The default, which only a store of your own inherits, dispatches and then reads the state.
   */
  default S dispatchAndGet(A action) {
    dispatch(requireNonNull(action, "action"));
    return getState();
  }

  /**
   * Runs each action through the middleware, with no other thread's action in between, and notifies
   * once. It is no transaction: if one throws, the earlier ones stay reduced, listeners hear of
   * them, and the rest are dropped.
   *
   * <p>The default, which only a store of your own inherits, dispatches them one by one.
   */
  default void dispatchAll(List<? extends A> actions) {
    Batches.copyOf(actions).forEach(this::dispatch);
  }

  /**
   * Returns a store for a view that knows only one part: {@code store.scope(Page::left,
   * PageActions::left)}. It has nothing to close but its subscriptions, and its listeners are
   * called only when its state is another instance. It does not support {@link #replaceReducer}.
   *
   * @param state picks the part. While it gives null, as for a deleted row, the scope keeps the
   *     last state that it saw
   * @param action wraps what is dispatched to the scope
   * @throws IllegalArgumentException if {@code state} gives null now
   */
  default <T, B> Store<T, B> scope(
      Function<? super S, ? extends @Nullable T> state, Function<? super B, ? extends A> action) {
    return new ScopedStore<S, A, T, B>(
        this, requireNonNull(state, "state"), requireNonNull(action, "action"));
  }

  /** Runs a thunk on this thread and returns its result. Others may dispatch between its steps. */
  <R extends @Nullable Object> R run(Thunk<S, A, R> thunk);

  /** Reduces later actions with {@code reducer}. Keeps the state, and notifies nobody. */
  void replaceReducer(Reducer<S, A> reducer);

  /** Collects the parts of a store. */
  final class Builder<S, A> {
    private final Reducer<S, A> reducer;
    private final S initialState;
    private final List<Middleware<S, A>> middleware = new ArrayList<>();
    private final List<Enhancer<S, A>> enhancers = new ArrayList<>();

    private Builder(Reducer<S, A> reducer, S initialState) {
      this.reducer = requireNonNull(reducer, "reducer");
      this.initialState = requireNonNull(initialState, "initialState");
    }

    /** Adds middleware. The first one added sees an action first. */
    public Builder<S, A> middleware(Middleware<S, A> middleware) {
      this.middleware.add(requireNonNull(middleware, "middleware"));
      return this;
    }

    /** Adds an enhancer. Enhancers see an action after all middleware, in the order added. */
    public Builder<S, A> enhancer(Enhancer<S, A> enhancer) {
      enhancers.add(requireNonNull(enhancer, "enhancer"));
      return this;
    }

    /** Creates the store. */
    public Store<S, A> build() {
      return new LockingStore<>(reducer, initialState, middleware, enhancers);
    }
  }
}
