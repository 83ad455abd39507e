package dev.ductile.undo;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A state with the steps that can be undone and redone. It is an immutable value, so the actions
 * that move it are your own. A step costs O(log n) in the length of the history.
 *
 * <pre><code>
 * record Editor(&#64;Slice History&lt;Board&gt; history) {
 *   &#64;Action Editor undo() { return new Editor(history.undo()); }
 * }
 * </code></pre>
 *
 * @param <S> the type of the state
 * @param past the states that {@link #undo} goes back to, oldest first
 * @param present the current state
 * @param future the states that {@link #redo} goes on to, next first
 * @param limit how many steps can be undone at most
 * @param group the group that a {@link #push(Object, String)} may still join, or null
 */
@SuppressWarnings({"exports", "ReferenceEquality"})
public record History<S>(
    List<S> past, S present, List<S> future, int limit, @Nullable String group) {
  /**
   * Copies the lists, and forgets the oldest of the past beyond the limit.
   *
   * @throws IllegalArgumentException if the limit is below 1
   */
  public History {
    requireNonNull(present, "present");
    if (limit < 1) {
      throw new IllegalArgumentException("The limit must be at least 1, but is " + limit + ".");
    }
    Steps<S> kept = Steps.copyOf(past, "past");
    while (kept.size() > limit) {
      kept = kept.minusFirst();
    }
    past = kept;
    future = Steps.copyOf(future, "future");
  }

  /**
   * Starts a history in which at most {@code limit} steps can be undone.
   *
   * @throws IllegalArgumentException if the limit is below 1
   */
  public static <S> History<S> of(S present, int limit) {
    return new History<>(List.of(), present, List.of(), limit, null);
  }

  /** Adds a step, and forgets the future. Returns this if {@code next} is the present instance. */
  public History<S> push(S next) {
    return push(next, null);
  }

  /**
   * Like {@link #push(Object)}, but pushes in a row with an equal group are one step, as typing is.
   * A null group is none.
   */
  public History<S> push(S next, @Nullable String group) {
    if (requireNonNull(next, "next") == present) {
      return this;
    }
    boolean sameStep = group != null && group.equals(this.group);
    return new History<>(
        sameStep ? past : behind().plusLast(present), next, List.of(), limit, group);
  }

  /** Replaces the present without a step. The future and the group stay. */
  public History<S> amend(S next) {
    return requireNonNull(next, "next") == present
        ? this
        : new History<>(past, next, future, limit, group);
  }

  /**
   * Changes every version, as for data that arrived meanwhile and that no undo should take back.
   * The steps and the group stay. Returns this if {@code change} returns each version as it is.
   */
  public History<S> map(UnaryOperator<S> change) {
    requireNonNull(change, "change");
    UnaryOperator<S> checked =
        state -> requireNonNull(change.apply(state), "change returned null instead of a state");
    Steps<S> before = behind().map(checked);
    S now = checked.apply(present);
    Steps<S> after = ahead().map(checked);
    return before == past && now == present && after == future
        ? this
        : new History<>(before, now, after, limit, group);
  }

  /** Makes the next push a step of its own, as when the user leaves a field. */
  public History<S> endGroup() {
    return group == null ? this : new History<>(past, present, future, limit, null);
  }

  /** Goes back one step, which ends a group. With nothing to undo, returns this. */
  public History<S> undo() {
    if (!canUndo()) {
      return this;
    }
    S previous = past.get(past.size() - 1);
    return new History<>(behind().minusLast(), previous, ahead().plusFirst(present), limit, null);
  }

  /** Takes the last undone step again. With nothing to redo, returns this. */
  public History<S> redo() {
    return canRedo()
        ? new History<>(
            behind().plusLast(present), future.get(0), ahead().minusFirst(), limit, null)
        : this;
  }

  /** Keeps only the present, and ends a group. */
  public History<S> clear() {
    return canUndo() || canRedo() || group != null ? of(present, limit) : this;
  }

  /** Returns whether there is a step to undo. */
  public boolean canUndo() {
    return !past.isEmpty();
  }

  /** Returns whether there is a step to redo. */
  public boolean canRedo() {
    return !future.isEmpty();
  }

  /** Shows the past and the future only while they are short, and else counts their steps. */
  @Override
  public final String toString() {
    return "History[past="
        + behind().summary()
        + ", present="
        + present
        + ", future="
        + ahead().summary()
        + ", limit="
        + limit
        + ", group="
        + group
        + "]";
  }

  private Steps<S> behind() {
    return (Steps<S>) past;
  }

  private Steps<S> ahead() {
    return (Steps<S>) future;
  }
}
