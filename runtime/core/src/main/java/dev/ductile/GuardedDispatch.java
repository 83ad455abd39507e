package dev.ductile;

import dev.ductile.internal.EffectsHost;
import java.lang.ref.WeakReference;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows an effect's action through the middleware, so that its guard is asked again just before
 * the reducer. Used only under the store's lock.
 *
 * <p>Middleware may pass on a copy or a wrapper instead of the action, and may add actions of its
 * own, which must not be dropped with it. So the guard applies to the first thing that middleware
 * passes on, and after that only to copies and wrappers.
 */
final class GuardedDispatch<A> {
  private static final int FIRST_SWEEP = 16;

  private final Dispatcher<A> reducer;

  private @Nullable Guarded current;
  private int depth;
  private long arrivals;

  /** Actions that middleware kept or dropped. It may release one while it handles a guarded one. */
  private final List<WeakReference<A>> heldBack = new ArrayList<>();

  private int nextSweep = FIRST_SWEEP;

  GuardedDispatch(Dispatcher<A> reducer) {
    this.reducer = reducer;
  }

  /** Wraps the start of a chain that has middleware. */
  Dispatcher<A> watching(Dispatcher<A> chain) {
    return action -> {
      long before = arrivals;
      depth++;
      try {
        chain.dispatch(action);
      } finally {
        depth--;
      }
      if (arrivals == before) {
        rememberAsHeldBack(action);
      }
    };
  }

  private void rememberAsHeldBack(A action) {
    if (heldBack.size() >= nextSweep) {
      Set<A> alive = Collections.newSetFromMap(new IdentityHashMap<>());
      heldBack.removeIf(held -> held.get() == null || !alive.add(held.get()));
      nextSweep = Math.max(FIRST_SWEEP, 2 * heldBack.size());
    }
    heldBack.add(new WeakReference<>(action));
  }

  void dispatch(A action, EffectsHost.Guard guard, Dispatcher<A> chain) {
    if (guard.allows()) {
      Guarded outer = current;
      current = new Guarded(action, guard, depth + 1);
      try {
        chain.dispatch(action);
      } finally {
        current = outer;
      }
    }
  }

  /** The end of the chain. */
  void reduce(A action) {
    arrivals++;
    if (current == null) {
      reducer.dispatch(action);
    } else {
      current.arrived(action);
    }
  }

  private final class Guarded {
    private final A original;
    private final EffectsHost.Guard guard;
    private final int ownDepth;
    private boolean passedOn;

    Guarded(A original, EffectsHost.Guard guard, int ownDepth) {
      this.original = original;
      this.guard = guard;
      this.ownDepth = ownDepth;
    }

    void arrived(A action) {
      boolean throughNext = depth <= ownDepth;
      guard.beforeReducer(
          () -> {
            if (guard.allows() || !standsForOriginal(action, throughNext)) {
              passedOn |= throughNext;
              reducer.dispatch(action);
            }
          });
    }

    private boolean standsForOriginal(A action, boolean throughNext) {
      if (action == original) {
        return true;
      }
      boolean copy = action.getClass() == original.getClass();
      return ((throughNext && (!passedOn || copy)) || canHoldOriginal(action))
          && !wasHeldBack(action);
    }

    private boolean wasHeldBack(A action) {
      return action != original && heldBack.stream().anyMatch(held -> held.get() == action);
    }

    /** Goes by the fields' types, since a module need not let their values be read. */
    private boolean canHoldOriginal(A action) {
      return Arrays.stream(action.getClass().getDeclaredFields())
          .anyMatch(
              field ->
                  !Modifier.isStatic(field.getModifiers())
                      && field.getType() != String.class
                      && field.getType().isInstance(original));
    }
  }
}
