package dev.ductile.effects;

import static java.util.Objects.requireNonNull;

import dev.ductile.Store;
import dev.ductile.internal.EffectsHost;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The tasks' way to the store, which keeps out the actions of a cancelled one. An action cancels
 * under the store's lock, so that is where a task is asked whether it may still dispatch.
 */
final class StoreGate<S, A> {
  private record Connection<S, A>(Store<S, A> store, EffectsHost<S, A> host) {}

  /** Held from a task's last check until its action is reduced. Closing has no store lock. */
  private final ReentrantLock reducing = new ReentrantLock();

  private volatile @Nullable Connection<S, A> connection;

  synchronized void connect(Store<S, A> store, EffectsHost.Follower<S, A> follower) {
    if (connection != null) {
      throw new IllegalStateException(
          "These Effects serve a store already. Create new Effects for each store.");
    } else if (!(store instanceof EffectsHost)) {
      throw new IllegalArgumentException(
          "Effects need a store from Store.builder, but got a " + store.getClass().getName() + ".");
    }
    @SuppressWarnings("unchecked") // A store hosts effects of its own state and actions.
    EffectsHost<S, A> host = (EffectsHost<S, A>) store;
    connection = new Connection<>(store, host);
    host.addFollower(follower);
  }

  void dispatchIf(BooleanSupplier allowed, A action) {
    requireNonNull(connection).host().dispatchGuarded(action, new TaskGuard(allowed));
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
    return current != null && current.host().isLockedByCurrentThread();
  }

  private final class TaskGuard implements EffectsHost.Guard {
    private final BooleanSupplier allowed;

    TaskGuard(BooleanSupplier allowed) {
      this.allowed = allowed;
    }

    @Override
    public boolean allows() {
      return allowed.getAsBoolean();
    }

    @Override
    public void beforeReducer(Runnable checkAndReduce) {
      reducing.lock();
      try {
        checkAndReduce.run();

      } finally {
        reducing.unlock();
      }
    }
  }
}
