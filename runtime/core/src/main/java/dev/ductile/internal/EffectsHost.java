package dev.ductile.internal;

/**
 * What effects need of a store beyond an enhancer's powers.
 *
 * @param <S> the store's state
 * @param <A> the store's actions
 */
public interface EffectsHost<S, A> {
  /** Has the last word on one action. It is asked under the store's lock. */
  interface Guard {
    /** Returns whether the action may go on. */
    boolean allows();

    /** Runs the last check and the reducer, so that no cancel returns between the two. */
    void beforeReducer(Runnable checkAndReduce);
  }

  /**
   * Like an observer, but it gets the state before the action too. An observer that kept that state
   * itself would add half to the cost of a dispatch.
   *
   * @param <S> the store's state
   * @param <A> the store's actions
   */
  interface Follower<S, A> {
    /** Called under the store's lock, after the observers. */
    void reduced(A action, S before, S after);
  }

  /** Adds a follower for good. Called while the store is built. */
  void addFollower(Follower<S, A> follower);

  /** Dispatches {@code action} as far as {@code guard} lets it go. */
  void dispatchGuarded(A action, Guard guard);

  /** Returns whether this thread is inside middleware, a reducer or an observer of the store. */
  boolean isLockedByCurrentThread();
}
