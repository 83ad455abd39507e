package dev.ductile.effects;

import static java.util.Objects.requireNonNull;

import dev.ductile.Dispatcher;
import dev.ductile.Store;
import dev.ductile.internal.Exclusive;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The tasks' way to the store, which keeps out the actions of a cancelled one. An action cancels
 * under the store's lock, so that is where a task is asked whether it may still dispatch.
 */
final class StoreGate<S, A> {
  private record Connection<S, A>(Store<S, A> store, Exclusive<A> lock) {}

  /** A task's action on its way through the middleware. */
  private record Passage<A>(A action, BooleanSupplier allowed) {}

  /** Held from a task's last check until its action is reduced. Closing has no store lock. */
  private final ReentrantLock reducing = new ReentrantLock();

  private volatile @Nullable Connection<S, A> connection;

  // Guarded by the store's lock.
  private @Nullable Passage<A> passage;

  /** Returns the enhancer's wrapper of {@code next}. */
  synchronized Dispatcher<A> connect(Store<S, A> store, Dispatcher<A> next) {
    if (connection != null) {
      throw new IllegalStateException(
          "These Effects serve a store already. Create new Effects for each store.");
    } else if (!(store instanceof Exclusive)) {
      throw new IllegalArgumentException(
          "Effects need a store from Store.builder, but got a " + store.getClass().getName() + ".");
    }
    @SuppressWarnings("unchecked") // A store's lock takes that store's actions.
    Exclusive<A> lock = (Exclusive<A>) store;
    connection = new Connection<>(store, lock);
    return action -> {
      Passage<A> current = passage;
      if (current == null || current.action() != action) {
        next.dispatch(action);
      } else {
        checkAgain(current, next);
      }
    };
  }

  /** Since the first check, middleware may have dispatched a cancel, or a rule been closed. */
  private void checkAgain(Passage<A> current, Dispatcher<A> next) {
    reducing.lock();
    try {
      if (current.allowed().getAsBoolean()) {
        next.dispatch(current.action());
      }
    } finally {
      reducing.unlock();
    }
  }

  void dispatchIf(BooleanSupplier allowed, A action) {
    requireNonNull(connection)
        .lock()
        .exclusively(
            first -> {
              if (allowed.getAsBoolean()) {
                Passage<A> outer = passage;
                passage = new Passage<>(action, allowed);
                try {
                  first.dispatch(action);
                } finally {
                  passage = outer;
                }
              }
            });
  }

  /** Returns once no action that was allowed before this call can still be reduced. */
  @SuppressWarnings("LockNotBeforeTry")
  void awaitAllowed() {
    reducing.lock();
    reducing.unlock();
  }

  S getState() {
    return requireNonNull(connection).store().getState();
  }

  boolean isStoreLockHeld() {
    Connection<S, A> current = connection;
    return current != null && current.lock().isHeldByCurrentThread();
  }
}
