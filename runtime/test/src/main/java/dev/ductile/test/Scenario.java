package dev.ductile.test;

import static java.util.Objects.requireNonNull;

import dev.ductile.Reducer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Given a state, when these actions, then this state.
 *
 * <pre>{@code
 * Scenario.given(CounterReducer.INSTANCE, new Counter(1)).when(add(2)).thenState(new Counter(3));
 * }</pre>
 *
 * <p>A scenario is immutable, so one can start several. Actions are reduced by the {@code then}
 * methods, each of which returns a scenario that goes on from the resulting state.
 */
public final class Scenario<S, A> {
  private final Reducer<S, A> reducer;
  private final S given;
  private final List<A> actions;

  private Scenario(Reducer<S, A> reducer, S given, List<A> actions) {
    this.reducer = reducer;
    this.given = given;
    this.actions = actions;
  }

  /** Starts a scenario. */
  public static <S, A> Scenario<S, A> given(Reducer<S, A> reducer, S state) {
    return new Scenario<>(
        requireNonNull(reducer, "reducer"), requireNonNull(state, "state"), List.of());
  }

  /** Adds actions. */
  @SafeVarargs
  public final Scenario<S, A> when(A... actions) {
    List<A> all = new ArrayList<>(this.actions);
    for (A action : actions) {
      all.add(requireNonNull(action, "action"));
    }
    return new Scenario<>(reducer, given, all);
  }

  /** Checks the resulting state. The failure names each record component that differs. */
  public Scenario<S, A> thenState(S expected) {
    S actual = result();
    List<String> differences = Differences.between(requireNonNull(expected, "expected"), actual);
    if (!differences.isEmpty()) {
      throw failure("The state is not the expected one:\n  " + Shown.lines(differences), actual);
    }
    return given(reducer, actual);
  }

  /** Checks that the reducer returned the very instance that it was given. */
  public Scenario<S, A> thenUnchanged() {
    S actual = thenState(given).given;
    if (actual != given) {
      throw failure("The state is equal to the given one, but is another instance.", actual);
    }
    return given(reducer, actual);
  }

  /** Hands the resulting state to your own assertions. */
  public Scenario<S, A> then(Consumer<? super S> check) {
    S actual = result();
    check.accept(actual);
    return given(reducer, actual);
  }

  /** Checks that the last action, and no earlier one, throws. Returns the exception. */
  public <T extends Throwable> T thenThrows(Class<T> type) {
    if (actions.isEmpty()) {
      throw new IllegalStateException("Call when(action) before thenThrows.");
    }
    int last = actions.size() - 1;
    S before = reduce(actions.subList(0, last));
    S after;
    try {
      after = reducer.reduce(before, actions.get(last));
    } catch (RuntimeException | Error thrown) {
      if (type.isInstance(thrown)) {
        return type.cast(thrown);
      }
      throw new AssertionError(
          "Expected " + type.getSimpleName() + ", but got " + Shown.whole(thrown), thrown);
    }
    throw failure("Expected " + type.getSimpleName() + ", but nothing was thrown.", after);
  }

  private S result() {
    return reduce(actions);
  }

  private S reduce(List<A> steps) {
    S state = given;
    for (A action : steps) {
      try {
        state = requireNonNull(reducer.reduce(state, action), "The reducer returned null.");
      } catch (RuntimeException thrown) {
        throw new AssertionError(
            "Reducing " + Shown.whole(action) + " failed with " + Shown.whole(thrown), thrown);
      }
    }
    return state;
  }

  private AssertionError failure(String problem, S actual) {
    return new AssertionError(
        problem
            + "\ngiven:  "
            + Shown.whole(given)
            + "\nwhen:   "
            + Shown.list(actions)
            + "\nresult: "
            + Shown.whole(actual));
  }
}
