package dev.ductile.devtools;

import static java.util.Objects.requireNonNull;

import dev.ductile.Reducer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The recent actions and the state after each. It is changed only under the store's lock; its own
 * lock is for the thread that copies it to the monitor, and is never held while that thread waits.
 */
final class History<S, A> {
  /** An action and the state after it. The first step has no action, and the id 0. */
  record Step<S, A>(
      long id,
      @Nullable A action,
      long timestamp,
      S state,
      boolean skipped,
      @Nullable String error) {
    Step<S, A> with(S state, boolean skipped, @Nullable String error) {
      return new Step<>(id, action, timestamp, state, skipped, error);
    }
  }

  /**
   * A copy of the history.
   *
   * @param revision changes with anything but a new step
   */
  record Snapshot<S, A>(List<Step<S, A>> steps, int current, long nextId, long revision) {}

  private final S initialState;
  private final int maxActions;
  private final List<Step<S, A>> steps = new ArrayList<>();
  private int current;
  private long nextId = 1;
  private long revision;

  History(S initialState, int maxActions) {
    this.initialState = initialState;
    this.maxActions = maxActions;
    steps.add(first(initialState));
  }

  private static <S, A> Step<S, A> first(S state) {
    return new Step<S, A>(0, null, System.currentTimeMillis(), state, false, null);
  }

  synchronized Snapshot<S, A> snapshot() {
    return new Snapshot<>(List.copyOf(steps), current, nextId, revision);
  }

  synchronized void record(A action, S state) {
    steps.add(new Step<>(nextId++, action, System.currentTimeMillis(), state, false, null));
    if (steps.size() - 1 > maxActions) {
      steps.set(0, first(steps.remove(1).state()));
    }
    current = steps.size() - 1;
  }

  synchronized boolean isInThePast() {
    return current < steps.size() - 1;
  }

  synchronized S returnToPresent() {
    return jumpToIndex(steps.size() - 1);
  }

  synchronized S jumpToAction(long id) {
    return jumpToIndex(indexOf(id));
  }

  synchronized S jumpToIndex(long index) {
    if (index < 0 || index >= steps.size()) {
      throw new IllegalArgumentException("There is no state number " + index + " in the history.");
    }
    current = (int) index;
    revision++;
    return steps.get(current).state();
  }

  private int indexOf(long id) {
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i).id() == id) {
        return i;
      }
    }
    throw new IllegalArgumentException("There is no action " + id + " in the history.");
  }

  /** Skips an action or takes it back in. */
  synchronized S toggle(long id, Reducer<S, A> reducer) {
    return setSkipped(id, id + 1, !steps.get(indexOfAction(id)).skipped(), reducer);
  }

  private int indexOfAction(long id) {
    if (id == 0) {
      throw new IllegalArgumentException("The first state cannot be skipped or moved.");
    }
    return indexOf(id);
  }

  /** Skips the actions with ids from {@code start} to before {@code end}, or takes them back in. */
  synchronized S setSkipped(long start, long end, boolean skipped, Reducer<S, A> reducer) {
    List<Step<S, A>> changed = new ArrayList<>(steps);
    int from = steps.size();
    for (int i = steps.size() - 1; i > 0; i--) {
      Step<S, A> step = steps.get(i);
      if (step.id() >= start && step.id() < end) {
        changed.set(i, step.with(step.state(), skipped, null));
        from = i;
      }
    }
    return reduceAgain(changed, from, reducer);
  }

  /** Moves an action before another, or to the end if there is no such other. */
  synchronized S move(long id, long beforeId, Reducer<S, A> reducer) {
    int from = indexOfAction(id);
    List<Long> ids = steps.stream().map(Step::id).toList();
    int before = ids.contains(beforeId) ? Math.max(1, ids.indexOf(beforeId)) : steps.size();
    int to = before > from ? before - 1 : before;
    if (to == from && beforeId == steps.size()) {
      // The page names the end by its number of rows, which can be an id too. It never asks for a
      // move that changes nothing.
      to = steps.size() - 1;
    }
    List<Step<S, A>> changed = new ArrayList<>(steps);
    changed.add(to, changed.remove(from));
    return reduceAgain(changed, Math.min(from, to), reducer);
  }

  /** Makes these the steps, with new states from an index on. */
  private S reduceAgain(List<Step<S, A>> changed, int from, Reducer<S, A> reducer) {
    for (int i = from; i < changed.size(); i++) {
      Step<S, A> step = changed.get(i);
      S state = changed.get(i - 1).state();
      String error = null;
      try {
        state =
            step.skipped()
                ? state
                : requireNonNull(
                    reducer.reduce(state, requireNonNull(step.action())),
                    "The reducer returned null.");
      } catch (RuntimeException e) {
        // As in the store, an action that fails changes nothing.
        error = e.toString();
      }
      changed.set(i, step.with(state, step.skipped(), error));
    }
    Collections.copy(steps, changed);
    return jumpToIndex(current);
  }

  /** Forgets the skipped actions. */
  synchronized S sweep() {
    long kept = steps.subList(0, current + 1).stream().filter(step -> !step.skipped()).count();
    steps.removeIf(Step::skipped);
    return jumpToIndex(kept - 1);
  }

  synchronized S reset() {
    return restartFrom(initialState);
  }

  synchronized S rollBack() {
    return restartFrom(steps.get(0).state());
  }

  /** Makes a state the first one. Ids go on, so that a late command cannot hit another action. */
  synchronized S restartFrom(S state) {
    steps.clear();
    steps.add(first(state));
    return jumpToIndex(0);
  }
}
