package dev.ductile;

import static java.util.Objects.requireNonNull;

import dev.ductile.internal.BeyondAndroid;
import dev.ductile.internal.EffectsHost;
import dev.ductile.internal.Log;
import java.security.Guard;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The store: one lock puts actions in order, and {@link Notifier} tells listeners outside it. */
final class LockingStore<S, A> implements Store<S, A>, EffectsHost<S, A> {
  // What the call that holds the lock has done so far.
  private static final int STATE_SET = 1;
  private static final int OWN_ACTION_REDUCED = 2;

  private final StoreLock lock = new StoreLock();
  private final S initialState;
  private final Notifier<S> notifier = new Notifier<>(this);
  private final Callbacks<BiConsumer<? super A, ? super S>> observers = new Callbacks<>();
  private final Callbacks<Consumer<? super S>> updateObservers = new Callbacks<>();
  private final GuardedDispatch<A> guarded = new GuardedDispatch<>(this::reduce);
  private final Dispatcher<A> chain;
  private final Dispatcher<Runnable> batch = Runnable::run;

  // Written without a fence of its own, which would cost a fifth of a dispatch: unlocking has one.
  private final AtomicReference<S> state;

  private volatile Reducer<S, A> reducer;
  private volatile boolean built;
  private volatile boolean everSubscribed;

  // Set before built.
  private @Nullable Follower<S, A> followers;

  // Guarded by the lock.
  private boolean reducing;
  private int progress;

  LockingStore(
      Reducer<S, A> reducer,
      S initialState,
      List<Middleware<S, A>> middleware,
      List<Enhancer<S, A>> enhancers) {
    this.reducer = reducer;
    this.initialState = initialState;
    this.state = new AtomicReference<>(initialState);
    Dispatcher<A> last = enhancers.isEmpty() ? this::reduce : guarded::reduce;
    Dispatcher<A> chain = last;
    for (int i = enhancers.size() - 1; i >= 0; i--) {
      Dispatcher<A> next = entryTo(chain);
      Dispatcher<A> wrapper = enhancers.get(i).enhance(new Control(), next);
      requireNonNull(wrapper, "An enhancer returned null. To wrap nothing, return next.");
      // One that only observes costs an action no step.
      chain = wrapper == next ? chain : wrapper;
    }
    for (int i = middleware.size() - 1; i >= 0; i--) {
      Middleware<S, A> handler = middleware.get(i);
      Dispatcher<A> next = entryTo(chain);
      chain = action -> handler.handle(this, action, next);
    }
    this.chain = followers == null || chain == last ? chain : guarded.watching(chain);
    built = true;
  }

  /** A {@code next} may be kept and called from any thread, so each one takes the lock itself. */
  private Dispatcher<A> entryTo(Dispatcher<A> stage) {
    return action -> enter(stage, requireNonNull(action, "action"));
  }

  @Override
  public void dispatch(A action) {
    enter(chain, requireNonNull(action, "action"));
  }

  @Override
  public S dispatchAndGet(A action) {
    return requireNonNull(enter(chain, requireNonNull(action, "action")));
  }

  @Override
  public void dispatchAll(List<? extends A> actions) {
    List<A> all = Batches.copyOf(actions);
    enter(batch, () -> all.forEach(chain::dispatch));
  }

  @Override
  public void dispatchGuarded(A action, Guard guard) {
    LastFailure.forget();
    try {
      enter(batch, () -> guarded.dispatch(action, guard, chain));
    } catch (Throwable thrown) {
      if (!LastFailure.cameAfterReducing()) {
        throw thrown;
      }
      // Else a broken view would turn work that succeeded into a failure action.
      Log.failure(
          "An effect's action was reduced, and then a listener or middleware failed.", thrown);
    }
  }

  @Override
  public void addFollower(Follower<S, A> follower) {
    // Enhancers are set up last to first.
    Follower<S, A> later = followers;
    followers =
        later == null
            ? follower
            : (action, before, after) -> {
              follower.reduced(action, before, after);
              later.reduced(action, before, after);
            };
  }

  @Override
  public boolean isLockedByCurrentThread() {
    return lock.isHeldByCurrentThread();
  }

  /**
   * Runs a stage under the lock, and returns the state as the stage left it. The outermost call
   * then notifies, even if the stage failed. Even one more null check here can make it too large
   * for HotSpot to inline.
   */
  private <T> @Nullable S enter(Dispatcher<T> stage, T input) {
    if (lock.isHeldByCurrentThread()) {
      enterNested(stage, input);
      return getState();
    }
    Throwable failure = null;
    int done;
    boolean listened;
    boolean notify;
    S result;
    lock.lock();
    try {
      try {
        runStage(stage, input);
      } catch (Throwable thrown) {
        failure = thrown;
      }
      done = progress;
      progress = 0;
      result = state.get();
      listened = everSubscribed;
      notify = done != 0 && listened && notifier.claim(true);
      lock.forgetOwner();
    } finally {
      lock.holder = StoreLock.NOBODY;
      lock.wakeNext();
    }
    // Listeners run after the lock is released, so one that blocks cannot stall other threads.
    if (notify) {
      failure = notifier.run(failure);
    } else if (done != 0 && !listened && everSubscribed) {
      failure = notifyLateListeners(failure);
    }
    if (failure != null) {
      fail(failure, done);
    }
    return result;
  }

  /** A first listener that subscribed while the lock was held may not have seen the new state. */
  private @Nullable Throwable notifyLateListeners(@Nullable Throwable failure) {
    return Failures.attempt(() -> enter(batch, () -> progress = STATE_SET), failure);
  }

  private <T> void enterNested(Dispatcher<T> stage, T input) {
    if (stage != chain && stage != batch) {
      runStage(stage, input);
      return;
    }
    // Unlike a next, a nested dispatch has an action of its own.
    int outer = progress;
    progress = 0;
    try {
      runStage(stage, input);
    } catch (Throwable thrown) {
      fail(thrown, progress);
    } finally {
      progress = outer | (progress & STATE_SET);
    }
  }

  private <T> void runStage(Dispatcher<T> stage, T input) {
    if (reducing || !built) {
      throw refusal();
    }
    stage.dispatch(input);
  }

  private static void fail(Throwable failure, int progress) {
    LastFailure.note((progress & OWN_ACTION_REDUCED) != 0);
    Failures.throwIfAny(failure);
  }

  private IllegalStateException refusal() {
    return new IllegalStateException(
        built
            ? "A reducer or an observer may not dispatch. Dispatch from middleware or a listener."
            : "An enhancer may not dispatch or set the state before the store is built.");
  }

  private void reduce(A action) {
    reducing = true;
    try {
      S before = getState();
      S next = reducer.reduce(before, action);
      if (next == null) {
        throw new NullPointerException(
            "The reducer returned null for "
                + action.getClass().getSimpleName()
                + ". To change nothing, return the state.");
      }
      state.lazySet(next);
      progress = STATE_SET | OWN_ACTION_REDUCED;
      tellObservers(action, before, next);
    } finally {
      reducing = false;
    }
  }

  private void tellObservers(A action, S before, S next) {
    Throwable failure = null;
    for (var observer : observers.snapshot()) {
      try {
        if (observer.isOpen()) {
          observer.callback().accept(action, next);
        }
      } catch (Throwable thrown) {
        failure = Failures.combine(failure, thrown);
      }
    }
    if (followers != null) {
      followers.reduced(action, before, next);
    }
    Failures.throwIfAny(failure);
  }

  private void update(UnaryOperator<S> update) {
    reducing = true;
    try {
      S before = getState();
      S next = requireNonNull(update.apply(before), "The update returned null instead of a state.");
      state.lazySet(next);
      progress |= STATE_SET;
      if (next != before) {
        tellUpdateObservers(next);
      }
    } finally {
      reducing = false;
    }
  }

  private void tellUpdateObservers(S next) {
    Throwable failure = null;
    for (var observer : updateObservers.snapshot()) {
      if (observer.isOpen()) {
        failure = Failures.attempt(() -> observer.callback().accept(next), failure);
      }
    }
    Failures.throwIfAny(failure);
  }

  @Override
  public S getState() {
    return requireNonNull(state.get());
  }

  @Override
  public Subscription subscribe(Consumer<? super S> listener) {
    requireNonNull(listener, "listener");
    everSubscribed = true;
    Subscription subscription = notifier.subscribe(listener);
    // Reading the lock orders this after any dispatch that unlocked too early to see the listener,
    // so getState shows whatever the listener is not told.
    var unused = lock.holder;
    return subscription;
  }

  @Override
  public <V extends @Nullable Object> Subscription select(
      Function<? super S, ? extends V> selector, Executor executor, Consumer<? super V> listener) {
    return new Selection<S, V>(
            this,
            notifier,
            requireNonNull(selector, "selector"),
            requireNonNull(executor, "executor"),
            requireNonNull(listener, "listener"))
        .open();
  }

  @Override
  @BeyondAndroid
  public Flow.Publisher<S> publisher() {
    return StateFlow.publisher(this, this::getState);
  }

  @Override
  public <R extends @Nullable Object> R run(Thunk<S, A, R> thunk) {
    return requireNonNull(thunk, "thunk").run(this);
  }

  @Override
  public void replaceReducer(Reducer<S, A> reducer) {
    this.reducer = requireNonNull(reducer, "reducer");
  }

  private final class Control implements Enhancer.Control<S, A> {
    @Override
    public Store<S, A> store() {
      return LockingStore.this;
    }

    @Override
    public Reducer<S, A> reducer() {
      return reducer;
    }

    @Override
    public S initialState() {
      return initialState;
    }

    @Override
    public Subscription observe(BiConsumer<? super A, ? super S> observer) {
      return observers.add(requireNonNull(observer, "observer"));
    }

    @Override
    public Subscription observeUpdates(Consumer<? super S> observer) {
      return updateObservers.add(requireNonNull(observer, "observer"));
    }

    @Override
    public void updateState(UnaryOperator<S> update) {
      enter(LockingStore.this::update, requireNonNull(update, "update"));
    }
  }
}
