package dev.ductile.binding.internal;

import static java.util.Objects.requireNonNull;

import dev.ductile.draft.Changes;
import dev.ductile.draft.ListChange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How one list of rows became the next. */
@SuppressWarnings("exports") // JSpecify's annotations need not be there.
public record RowChanges<E extends @Nullable Object>(List<E> after, List<ListChange<E>> steps) {
  /**
   * Beyond this, a change is not searched for equal rows, since a control redraws its page anyway.
   */
  private static final int MOST_TO_MATCH = 10_000;

  public static <E extends @Nullable Object> RowChanges<E> between(List<E> before, List<E> after) {
    requireNonNull(after, "The selector returned null instead of a list.");
    List<ListChange<E>> steps = new ArrayList<>();
    for (ListChange<E> change : Changes.between(before, after)) {
      addWithoutEqualRows(change, steps);
    }
    return new RowChanges<>(after, steps);
  }

  /**
   * To {@link Changes} an equal record is a change, and a selector that maps its rows makes them
   * all anew.
   */
  private static <E extends @Nullable Object> void addWithoutEqualRows(
      ListChange<E> change, List<ListChange<E>> steps) {
    List<E> removed = change.removed();
    List<E> added = change.added();
    int shorter = Math.min(removed.size(), added.size());
    int head = 0;
    while (head < shorter && Objects.equals(removed.get(head), added.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && Objects.equals(
            removed.get(removed.size() - 1 - tail), added.get(added.size() - 1 - tail))) {
      tail++;
    }
    removed = removed.subList(head, removed.size() - tail);
    added = added.subList(head, added.size() - tail);
    int index = change.index() + head;
    if (shorter > head + tail
        && removed.size() + added.size() > 2
        && removed.size() + added.size() <= MOST_TO_MATCH) {
      Map<E, E> instances = new HashMap<>();
      UnaryOperator<E> first = row -> instances.computeIfAbsent(row, same -> same);
      for (ListChange<E> part : Changes.between(mapped(removed, first), mapped(added, first))) {
        steps.add(
            new ListChange<>(
                index + part.index(),
                part.removed(),
                added.subList(part.index(), part.index() + part.added().size())));
      }
    } else if (!removed.isEmpty() || !added.isEmpty()) {
      steps.add(new ListChange<>(index, removed, added));
    }
  }

  private static <E extends @Nullable Object> List<E> mapped(
      List<E> rows, UnaryOperator<E> change) {
    List<E> copy = new ArrayList<>(rows);
    copy.replaceAll(change);
    return copy;
  }
}
