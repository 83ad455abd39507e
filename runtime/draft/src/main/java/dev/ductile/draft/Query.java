package dev.ductile.draft;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Builds selectors that filter, sort or fold a map in the state, and redo only what changed. A
 * query is immutable: each step returns a new one.
 *
 * <pre>{@code
 * var shown = Query.of(App::expenses).where(App::search, (text, e) -> e.payee().contains(text));
 * Function<App, List<Expense>> rows = shown.sorted(comparing(Expense::date)).values();
 * }</pre>
 *
 * <p>A selector gives what a stream over the map would, for any state and from any thread. It
 * remembers its last map, parameters and result, so make it once and keep it. Given another version
 * of that map and equal parameters, it tests and places only the entries that were put or removed.
 * A result that is as it was keeps its instance.
 *
 * <p>The functions must depend only on their arguments, and change none. One that throws reaches
 * the caller, and leaves the selector usable.
 *
 * @param <S> the state
 * @param <K> the map's key
 * @param <V> the map's value
 */
@SuppressWarnings("exports") // JSpecify's annotations need not be there.
public final class Query<S, K extends @Nullable Object, V extends @Nullable Object> {
  private final QueryPlan<S, K, V> plan;

  private Query(QueryPlan<S, K, V> plan) {
    this.plan = plan;
  }

  /** Starts a query over the map that {@code source} finds in a state. */
  public static <S, K extends @Nullable Object, V extends @Nullable Object> Query<S, K, V> of(
      Function<? super S, ? extends Map<K, V>> source) {
    return new Query<>(new QueryPlan<S, K, V>(requireNonNull(source, "source"), List.of(), null));
  }

  /** Keeps the values that meet a condition. No later step is given the others. */
  public Query<S, K, V> where(Predicate<? super V> condition) {
    requireNonNull(condition, "condition");
    return new Query<>(
        plan.where(
            new QueryPlan.Step<S, Predicate<? super V>>(state -> true, unused -> condition)));
  }

  /**
   * Like {@link #where(Predicate)}, for a condition that depends on another part of the state. When
   * that parameter differs by {@code equals}, the selector starts again.
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // A step is given its own parameter.
  public <P extends @Nullable Object> Query<S, K, V> where(
      Function<? super S, ? extends P> parameter, BiPredicate<? super P, ? super V> condition) {
    requireNonNull(parameter, "parameter");
    requireNonNull(condition, "condition");
    return new Query<>(
        plan.where(
            new QueryPlan.Step<S, Predicate<? super V>>(
                parameter, given -> value -> condition.test((P) given, value))));
  }

  /** Sorts the values, with ties in the map's order. It replaces an earlier {@code sorted}. */
  public Query<S, K, V> sorted(Comparator<? super V> order) {
    requireNonNull(order, "order");
    return sorted(state -> true, unused -> order);
  }

  /** Like {@link #sorted(Comparator)}, for an order that depends on another part of the state. */
  @SuppressWarnings({"unchecked", "NullAway"})
  public <P extends @Nullable Object> Query<S, K, V> sorted(
      Function<? super S, ? extends P> parameter,
      Function<? super P, ? extends Comparator<? super V>> order) {
    requireNonNull(parameter, "parameter");
    requireNonNull(order, "order");
    return new Query<>(
        plan.sorted(
            new QueryPlan.Step<S, Comparator<? super V>>(
                parameter,
                given ->
                    requireNonNull(order.apply((P) given), "The order function returned null."))));
  }

  /**
   * Returns a new selector of the values. Its lists are unmodifiable, and until it starts again
   * they are versions of one another, so {@link Changes#between(List, List)} is quick on them.
   */
  public Function<S, List<V>> values() {
    return new QuerySelector<>(plan, new Listing<K, V, V>(Map.Entry::getValue, Values::same));
  }

  /** Like {@link #values}, for their keys. */
  public Function<S, List<K>> keys() {
    return new QuerySelector<>(plan, new Listing<K, V, K>(Map.Entry::getKey, Objects::equals));
  }

  /**
   * Returns a new selector that adds the values up. The order of adding must not matter, and {@code
   * subtract} must undo {@code add} exactly. Sums of {@code long} do; those of {@code double} do
   * not.
   */
  public <T extends @Nullable Object> Function<S, T> fold(
      T zero, BiFunction<T, ? super V, T> add, BiFunction<T, ? super V, T> subtract) {
    return new QuerySelector<>(
        plan.sorted(null),
        new Folding<K, V, T>(
            zero, requireNonNull(add, "add"), requireNonNull(subtract, "subtract")));
  }
}
