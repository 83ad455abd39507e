package dev.ductile.draft;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The steps of a {@link Query}. */
record QueryPlan<S, K extends @Nullable Object, V extends @Nullable Object>(
    Function<? super S, ? extends Map<K, V>> source,
    List<Step<S, Predicate<? super V>>> conditions,
    @Nullable Step<S, Comparator<? super V>> order) {
  /** Finds a parameter in the state, and makes a condition or an order of it. */
  record Step<S, F>(Function<? super S, ?> parameter, Function<@Nullable Object, F> function) {}

  QueryPlan<S, K, V> where(Step<S, Predicate<? super V>> condition) {
    List<Step<S, Predicate<? super V>>> more = new ArrayList<>(conditions);
    more.add(condition);
    return new QueryPlan<>(source, more, order);
  }

  QueryPlan<S, K, V> sorted(@Nullable Step<S, Comparator<? super V>> order) {
    return new QueryPlan<>(source, conditions, order);
  }

  Map<K, V> mapIn(S state) {
    return Values.of(
        requireNonNull(source.apply(state), "The query's source returned null instead of a map."));
  }

  /** Returns one parameter for each condition, and then the order's. */
  @Nullable Object[] parametersIn(S state) {
    @Nullable Object[] parameters = new Object[conditions.size() + 1];
    for (int i = 0; i < conditions.size(); i++) {
      // A draft would change, and still equal itself.
      parameters[i] = Values.<@Nullable Object>of(conditions.get(i).parameter().apply(state));
    }
    parameters[conditions.size()] =
        order == null ? null : Values.<@Nullable Object>of(order.parameter().apply(state));
    return parameters;
  }

  Predicate<V> conditionFor(@Nullable Object[] parameters) {
    Predicate<V> all = null;
    for (int i = 0; i < conditions.size(); i++) {
      Predicate<? super V> next = conditions.get(i).function().apply(parameters[i]);
      all = all == null ? next::test : all.and(next);
    }
    return all == null ? value -> true : all;
  }

  @Nullable Comparator<? super V> orderFor(@Nullable Object[] parameters) {
    return order == null ? null : order.function().apply(parameters[conditions.size()]);
  }
}
