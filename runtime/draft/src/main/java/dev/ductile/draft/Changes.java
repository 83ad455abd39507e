package dev.ductile.draft;

import static java.util.Objects.requireNonNull;

import dev.ductile.draft.frozen.FrozenList;
import dev.ductile.draft.frozen.Gap;
import dev.ductile.draft.frozen.TreeBackedMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells what differs between two maps or two lists. Values are compared as a draft compares them:
 * the same instance, or an equal string or boxed primitive, is no change.
 *
 * <p>Any two collections work. If both are versions of one draft result or {@link Drafts#copyOf},
 * in either order or on different branches, the time follows the edits between them and not their
 * size.
 */
@SuppressWarnings("exports") // JSpecify's annotations need not be there.
public final class Changes {
  private Changes() {}

  /**
   * Returns one change for each key that differs, in no promised order. Keys are matched by {@code
   * equals}, and the maps' own orders are not compared.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      List<MapChange<K, V>> between(Map<K, V> before, Map<K, V> after) {
    Map<K, V> old = Values.of(requireNonNull(before, "before"));
    Map<K, V> next = Values.of(requireNonNull(after, "after"));
    if (old == next) {
      return List.of();
    }
    var unshared = TreeBackedMap.unshared(old, next);
    return unshared == null
        ? match(old.entrySet(), next.entrySet())
        : match(unshared.removed(), unshared.added());
  }

  /**
   * Returns changes that, applied one after another, turn {@code before} into {@code after}. Their
   * indexes ascend, and none is empty or touches the next. If edits removed and added up to 200
   * elements in all, the changes hold no more than that. More may come as one large change.
   */
  public static <E extends @Nullable Object> List<ListChange<E>> between(
      List<E> before, List<E> after) {
    List<E> old = Values.of(requireNonNull(before, "before"));
    List<E> next = Values.of(requireNonNull(after, "after"));
    List<ListChange<E>> changes = new ArrayList<>();
    if (old instanceof FrozenList<E> one && next instanceof FrozenList<E> other) {
      for (Gap gap : Gap.between(one, other)) {
        ShortestEdit.<E>find(
            one.toArray(gap.from(), gap.to()),
            other.toArray(gap.otherFrom(), gap.otherTo()),
            gap.otherFrom(),
            changes);
      }
    } else if (old != next) {
      ShortestEdit.<E>find(old.toArray(), next.toArray(), 0, changes);
    }
    return Collections.unmodifiableList(changes);
  }

  @SuppressWarnings("NullAway") // A key that is there has a null value only if V allows that.
  private static <K extends @Nullable Object, V extends @Nullable Object>
      List<MapChange<K, V>> match(
          Collection<? extends Map.Entry<K, V>> old, Collection<? extends Map.Entry<K, V>> next) {
    // A copy, since a sorted map matches keys by its comparator, and may refuse another's.
    Map<K, V> unmatched = new LinkedHashMap<>();
    old.forEach(entry -> unmatched.put(entry.getKey(), entry.getValue()));
    List<MapChange<K, V>> changes = new ArrayList<>();
    for (Map.Entry<K, V> entry : next) {
      boolean wasThere = unmatched.containsKey(entry.getKey());
      V was = unmatched.remove(entry.getKey());
      if (!wasThere) {
        changes.add(new MapChange.Added<K, V>(entry.getKey(), entry.getValue()));
      } else if (!Values.same(was, entry.getValue())) {
        changes.add(new MapChange.Replaced<K, V>(entry.getKey(), was, entry.getValue()));
      }
    }
    unmatched.forEach((key, value) -> changes.add(new MapChange.Removed<K, V>(key, value)));
    return Collections.unmodifiableList(changes);
  }
}
