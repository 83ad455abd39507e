package dev.ductile.draft;

import dev.ductile.draft.frozen.PlacedEntry;
import dev.ductile.draft.frozen.TreeBackedMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A selector that a {@link Query} made. Its memory is one immutable snapshot, replaced last, so
 * neither other threads nor a function that throws can spoil it.
 */
final class QuerySelector<
        S, K extends @Nullable Object, V extends @Nullable Object, R extends @Nullable Object>
    implements Function<S, R> {
  /** A result, and what it takes to bring it up to date. Immutable. */
  interface Derived<
      K extends @Nullable Object, V extends @Nullable Object, R extends @Nullable Object> {
    R result();

    /**
     * Starts again, but keeps its result's instance if that is as it was.
     *
     * @param shown the entries that meet the conditions, in the map's order. It may be reordered.
     * @param order null for none
     * @param ties the map's order
     */
    Derived<K, V, R> of(
        List<PlacedEntry<K, V>> shown,
        @Nullable Comparator<? super V> order,
        Comparator<? super PlacedEntry<K, V>> ties);

    /** Takes entries that meet the conditions. Returns null if it must start again. */
    @Nullable Derived<K, V, R> updated(
        List<PlacedEntry<K, V>> removed, List<PlacedEntry<K, V>> added);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Memory<
      K extends @Nullable Object, V extends @Nullable Object, R extends @Nullable Object>(
      Map<K, V> map,
      @Nullable Object[] parameters,
      Predicate<V> condition,
      Derived<K, V, R> derived) {}

  /** Once this share of the entries has changed, sorting them all is quicker than placing each. */
  private static final int RESTART_AT_ONE_IN = 8;

  private final QueryPlan<S, K, V> plan;
  private final Derived<K, V, R> blank;
  private volatile @Nullable Memory<K, V, R> memory;

  QuerySelector(QueryPlan<S, K, V> plan, Derived<K, V, R> blank) {
    this.plan = plan;
    this.blank = blank;
  }

  @Override
  public R apply(S state) {
    Map<K, V> map = plan.mapIn(state);
    @Nullable Object[] parameters = plan.parametersIn(state);
    Memory<K, V, R> last = memory;
    Memory<K, V, R> next = null;
    if (last != null && Arrays.equals(last.parameters(), parameters)) {
      if (last.map() == map) {
        return last.derived().result();
      }
      next = updated(last, map);
    }
    if (next == null) {
      next = startedAgain(last == null ? blank : last.derived(), map, parameters);
    }
    memory = next;
    return next.derived().result();
  }

  private @Nullable Memory<K, V, R> updated(Memory<K, V, R> last, Map<K, V> map) {
    var unshared = TreeBackedMap.unshared(last.map(), map);
    if (unshared == null
        || Math.max(unshared.removed().size(), unshared.added().size())
            > Math.max(map.size(), last.map().size()) / RESTART_AT_ONE_IN) {
      return null;
    }
    // An old value is tested too, since a search for it would show it to the comparator.
    Derived<K, V, R> derived =
        last.derived()
            .updated(
                shownOf(unshared.removed(), last.condition()),
                shownOf(unshared.added(), last.condition()));
    return derived == null ? null : new Memory<>(map, last.parameters(), last.condition(), derived);
  }

  private Memory<K, V, R> startedAgain(
      Derived<K, V, R> last, Map<K, V> map, @Nullable Object[] parameters) {
    Predicate<V> condition = plan.conditionFor(parameters);
    Comparator<? super V> order = plan.orderFor(parameters);
    if (map instanceof TreeBackedMap<K, V> versioned) {
      return new Memory<>(
          map,
          parameters,
          condition,
          last.of(shownOf(versioned.placed(), condition), order, versioned.order()));
    }
    List<PlacedEntry<K, V>> shown = new ArrayList<>();
    map.forEach(
        (key, value) -> {
          if (condition.test(value)) {
            shown.add(new PlacedEntry<K, V>(key, value, shown.size()));
          }
        });
    return new Memory<>(map, parameters, condition, last.of(shown, order, PlacedEntry.BY_PLACE));
  }

  private List<PlacedEntry<K, V>> shownOf(List<PlacedEntry<K, V>> entries, Predicate<V> condition) {
    List<PlacedEntry<K, V>> shown = new ArrayList<>(entries.size());
    for (PlacedEntry<K, V> entry : entries) {
      if (condition.test(entry.getValue())) {
        shown.add(entry);
      }
    }
    return shown;
  }
}
