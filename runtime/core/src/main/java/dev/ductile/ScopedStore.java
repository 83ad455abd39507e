package dev.ductile;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toList;

import dev.ductile.internal.BeyondAndroid;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A part of a store, from {@link Store#scope}. Its parent puts actions and listeners in order. */
final class ScopedStore<S, A, T, B> implements Store<T, B> {
  private final Store<S, A> parent;
  private final Function<? super S, ? extends @Nullable T> pick;
  private final Function<? super B, ? extends A> wrap;
  private final AtomicReference<T> lastSeen;

  // Followers go to the root. A scope in between keeps quiet when its state changes and changes
  // back, although one of them may have read the state in the meantime.
  private final StateSource<?> root;

  ScopedStore(
      Store<S, A> parent,
      Function<? super S, ? extends @Nullable T> pick,
      Function<? super B, ? extends A> wrap) {
    T first = pick.apply(parent.getState());
    if (first == null) {
      throw new IllegalArgumentException(
          "The scope's state function returned null. Make a scope only for a part that exists.");
    }
    this.parent = parent;
    this.pick = pick;
    this.wrap = wrap;
    this.lastSeen = new AtomicReference<>(first);
    this.root = parent instanceof ScopedStore<?, ?, ?, ?> scope ? scope.root : parent;
  }

  @Override
  public T getState() {
    while (true) {
      // Read before the parent's state, so that a slow thread cannot put an older part back.
      T seen = requireNonNull(lastSeen.get());
      T part = pick.apply(parent.getState());
      if (part == null) {
        return requireNonNull(lastSeen.get());
      } else if (part == seen || lastSeen.compareAndSet(seen, part)) {
        return part;
      }
    }
  }

  @Override
  public void dispatch(B action) {
    parent.dispatch(wrapped(requireNonNull(action, "action")));
  }

  @Override
  public T dispatchAndGet(B action) {
    T seen = requireNonNull(lastSeen.get());
    T part = pick.apply(parent.dispatchAndGet(wrapped(requireNonNull(action, "action"))));
    if (part == null) {
      return requireNonNull(lastSeen.get());
    }
    // If the part is deleted next, getState must not go back behind this result.
    lastSeen.compareAndSet(seen, part);
    return part;
  }

  @Override
  public void dispatchAll(List<? extends B> actions) {
    parent.dispatchAll(Batches.<B>copyOf(actions).stream().map(this::wrapped).collect(toList()));
  }

  private A wrapped(B action) {
    return requireNonNull(wrap.apply(action), "The scope's action function returned null.");
  }

  @Override
  public Subscription subscribe(Consumer<? super T> listener) {
    requireNonNull(listener, "listener");
    T before = getState();
    AtomicReference<@Nullable T> told = new AtomicReference<>(before);
    Subscription subscription =
        root.subscribe(
            whole -> {
              T part = getState();
              if (part != told.get()) {
                told.set(part);
                listener.accept(part);
              }
            });
    try {
      // After a change just now, the caller may know either state, so a change back is news too.
      if (getState() != before) {
        told.compareAndSet(before, null);
      }
    } catch (Throwable thrown) {
      subscription.close();
      throw thrown;
    }
    return subscription;
  }

  @Override
  public <V extends @Nullable Object> Subscription select(
      Function<? super T, ? extends V> selector, Executor executor, Consumer<? super V> listener) {
    requireNonNull(selector, "selector");
    return root.select(
        Selectors.<Object, T, V>memoize(whole -> getState(), selector), executor, listener);
  }

  @Override
  @BeyondAndroid
  public Flow.Publisher<T> publisher() {
    return StateFlow.publisher(root, this::getState);
  }

  @Override
  public <R extends @Nullable Object> R run(Thunk<T, B, R> thunk) {
    return requireNonNull(thunk, "thunk").run(this);
  }

  @Override
  public void replaceReducer(Reducer<T, B> reducer) {
    throw new UnsupportedOperationException(
        "A scope has no reducer of its own. Replace the reducer of the store that it came from.");
  }
}
