package dev.ductile.draft;

import static java.util.Objects.requireNonNull;

import dev.ductile.draft.frozen.FrozenList;
import dev.ductile.draft.frozen.FrozenMap;
import dev.ductile.draft.frozen.FrozenSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Drafts for a state that is itself a collection. An edit returns its base if nothing changed, and
 * otherwise an unmodifiable collection that the next edit need not copy.
 */
@SuppressWarnings("exports") // JSpecify's annotations need not be there.
public final class Drafts {
  private Drafts() {}

  /** Returns the list as the recipe leaves it. The base is never changed. */
  public static <E extends @Nullable Object> List<E> editList(
      List<E> base, Consumer<? super List<E>> recipe) {
    DraftScope scope = new DraftScope();
    return edit(scope, scope.list(requireNonNull(base, "base")), recipe);
  }

  /** Returns the set as the recipe leaves it. The base is never changed. */
  public static <E extends @Nullable Object> Set<E> editSet(
      Set<E> base, Consumer<? super Set<E>> recipe) {
    DraftScope scope = new DraftScope();
    return edit(scope, scope.set(requireNonNull(base, "base")), recipe);
  }

  /** Returns the map as the recipe leaves it. The base is never changed. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> editMap(
      Map<K, V> base, Consumer<? super Map<K, V>> recipe) {
    DraftScope scope = new DraftScope();
    return edit(scope, scope.map(requireNonNull(base, "base")), recipe);
  }

  private static <T> T edit(DraftScope scope, T draft, Consumer<? super T> recipe) {
    try {
      requireNonNull(recipe, "recipe").accept(draft);
    } finally {
      scope.end();
    }
    return Values.resultOf(draft);
  }

  /**
   * Returns an unmodifiable copy, with any nulls. What an edit or this method made is returned as
   * it is, so this is the defensive copy for a compact constructor.
   */
  public static <E extends @Nullable Object> List<E> copyOf(List<E> list) {
    return FrozenList.copyOf(Values.of(requireNonNull(list, "list")));
  }

  /** Like {@link #copyOf(List)}. It keeps the set's order, and a sorted set's comparator. */
  public static <E extends @Nullable Object> Set<E> copyOf(Set<E> set) {
    return FrozenSet.copyOf(Values.of(requireNonNull(set, "set")));
  }

  /** Like {@link #copyOf(List)}. It keeps the map's order, and a sorted map's comparator. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> copyOf(
      Map<K, V> map) {
    return FrozenMap.copyOf(Values.of(requireNonNull(map, "map")));
  }
}
