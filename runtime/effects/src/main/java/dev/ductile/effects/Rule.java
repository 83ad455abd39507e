package dev.ductile.effects;

import dev.ductile.Subscription;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Says when an effect starts and what cancels it. It is immutable: each step returns a new rule,
 * and nothing happens before {@link #run}. Only Ductile implements it.
 *
 * <p>Tasks run side by side, unless the rule has {@link #latest}, {@link #first} or {@link
 * #inOrder}. Of those three, the last one given wins.
 *
 * @param <S> the store's state
 * @param <A> the store's actions
 * @param <T> the trigger: the action, or the value that changed
 */
@SuppressWarnings("exports")
public interface Rule<S, A, T extends @Nullable Object> {
  /**
   * Drops the triggers that fail {@code condition}, before any other step sees them. Several calls
   * add up.
   *
   * @param condition runs under the store's lock. If it throws, that is logged and triggers nothing
   */
  default Rule<S, A, T> when(Predicate<? super T> condition) {
    // For a test's own Rule that predates this method. Ductile's overrides it.
    throw new UnsupportedOperationException("This Rule does not implement when.");
  }

  /**
   * Lets only the last trigger of a burst start a task, once none has come for {@code quiet}.
   *
   * @throws IllegalArgumentException if {@code quiet} is negative
   */
  Rule<S, A, T> debounce(Duration quiet);

  /** Has a trigger cancel the running task at once, even if it then waits for quiet itself. */
  Rule<S, A, T> latest();

  /** Ignores a trigger that comes while a task runs. */
  Rule<S, A, T> first();

  /** Has a trigger wait until the earlier tasks have ended. */
  Rule<S, A, T> inOrder();

  /**
   * Applies {@link #debounce}, {@link #latest}, {@link #first} and {@link #inOrder} to each key on
   * its own. Keys are compared by {@code equals}, and null is one.
   *
   * @param key runs under the store's lock. If it throws, that is logged and triggers nothing
   */
  Rule<S, A, T> keyedBy(Function<? super T, ?> key);

  /**
   * Has each action of this type cancel the running and the waiting tasks, of all keys. The rule
   * stays, and the same action may then trigger it. Several calls add up.
   */
  Rule<S, A, T> cancelOn(Class<? extends A> type);

  /**
   * Like {@link #cancelOn(Class)}, but cancels only the tasks whose {@link #keyedBy} key equals the
   * action's.
   *
   * @param key runs under the store's lock. If it throws, that is logged and cancels nothing
   */
  default <C extends A> Rule<S, A, T> cancelOn(Class<C> type, Function<? super C, ?> key) {
    throw new UnsupportedOperationException("This Rule does not implement cancelOn with a key.");
  }

  /**
   * Dispatches an action when an effect throws or its stage fails. Without this, that is logged.
   * Cancelling a task is no failure.
   *
   * @param action gets the trigger and the real cause, with no {@code CompletionException} around
   *     it
   */
  Rule<S, A, T> onFailure(BiFunction<? super T, ? super Throwable, ? extends A> action);

  /**
   * Puts the rule to work for the actions that are reduced from now on.
   *
   * @param effect starts on the scheduler, outside the store's lock, and should return without
   *     waiting. Its task runs until the stage that it returned completes
   * @return what ends the rule and cancels its tasks, as {@link Effects#close} does for all rules
   * @throws IllegalStateException if the effects have been closed, or if the rule cancels by key
   *     and has no {@link #keyedBy}
   */
  Subscription run(BiFunction<? super T, Task<S, A>, ? extends CompletionStage<?>> effect);
}
