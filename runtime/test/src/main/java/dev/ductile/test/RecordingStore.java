package dev.ductile.test;

import static java.util.Objects.requireNonNull;

import dev.ductile.Reducer;
import dev.ductile.Store;
import dev.ductile.Subscription;
import dev.ductile.Thunk;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A real store that also records each reduced action, so that a test can await async work. */
@SuppressWarnings("exports") // JSpecify is not required transitively.
public final class RecordingStore<S, A> implements Store<S, A> {
  private final Store<S, A> store;
  private final Recording<A> recording = new Recording<>();

  private RecordingStore(Store.Builder<S, A> builder) {
    Recording<A> target = recording;
    AtomicBoolean attached = new AtomicBoolean();
    store =
        builder
            .enhancer(
                (control, next) -> {
                  // The builder may go on to build other stores.
                  if (!attached.getAndSet(true)) {
                    control.observe((action, state) -> target.add(action));
                  }
                  return next;
                })
            .build();
  }

  /** Creates a store without middleware. */
  public static <S, A> RecordingStore<S, A> of(Reducer<S, A> reducer, S initialState) {
    return of(Store.builder(reducer, initialState));
  }

  /** Builds the store, with its middleware and enhancers. */
  public static <S, A> RecordingStore<S, A> of(Store.Builder<S, A> builder) {
    return new RecordingStore<>(requireNonNull(builder, "builder"));
  }

  /** Returns the actions reduced so far, in order. */
  public List<A> actions() {
    return recording.all();
  }

  /**
   * Returns the first reduced action of this class that no earlier wait returned, waiting for it if
   * need be. By then, {@link #getState} shows it.
   *
   * @throws AssertionError on timeout, listing the actions that did come
   */
  public <T extends A> T await(Class<T> type, Duration timeout) {
    return type.cast(recording.take(type::isInstance, type.getSimpleName(), timeout));
  }

  /** Like {@link #await(Class, Duration)}, for the first action that meets a condition. */
  public A await(Predicate<? super A> condition, Duration timeout) {
    return recording.take(requireNonNull(condition, "condition"), "matching action", timeout);
  }

  /**
   * Checks that an {@code await} has returned each action reduced so far, those that the test
   * dispatched itself included. It does not wait for more.
   *
   * @throws AssertionError listing the actions that are left
   */
  public void assertAllAwaited() {
    List<A> left = recording.notTaken();
    if (!left.isEmpty()) {
      throw new AssertionError("Reduced, but not awaited: " + Shown.list(left));
    }
  }

  @Override
  public void dispatch(A action) {
    store.dispatch(action);
  }

  @Override
  public S dispatchAndGet(A action) {
    return store.dispatchAndGet(action);
  }

  @Override
  public void dispatchAll(List<? extends A> actions) {
    store.dispatchAll(actions);
  }

  @Override
  public S getState() {
    return store.getState();
  }

  @Override
  public Subscription subscribe(Consumer<? super S> listener) {
    return store.subscribe(listener);
  }

  @Override
  public <V extends @Nullable Object> Subscription select(
      Function<? super S, ? extends V> selector, Executor executor, Consumer<? super V> listener) {
    return store.select(selector, executor, listener);
  }

  @Override
  public Flow.Publisher<S> publisher() {
    return store.publisher();
  }

  @Override
  public <R extends @Nullable Object> R run(Thunk<S, A, R> thunk) {
    return store.run(thunk);
  }

  @Override
  public void replaceReducer(Reducer<S, A> reducer) {
    store.replaceReducer(reducer);
  }
}
