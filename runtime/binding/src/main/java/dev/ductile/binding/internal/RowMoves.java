package dev.ductile.binding.internal;

import dev.ductile.draft.ListChange;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows rows by their keys through a change. It reads only the rows that changed, and those only
 * if it must.
 */
@SuppressWarnings("exports") // JSpecify's annotations need not be there.
public final class RowMoves<E extends @Nullable Object> {
  private final List<E> before;
  private final RowChanges<E> changes;
  private final Function<? super E, ?> key;

  /** Where each step starts among the old rows. */
  private final int[] starts;

  private @Nullable Map<@Nullable Object, Integer> added;

  RowMoves(List<E> before, RowChanges<E> changes, Function<? super E, ?> key) {
    this.before = before;
    this.changes = changes;
    this.key = key;
    starts = new int[changes.steps().size()];
    int shift = 0;
    for (int i = 0; i < starts.length; i++) {
      ListChange<E> step = changes.steps().get(i);
      starts[i] = step.index() - shift;
      shift += step.added().size() - step.removed().size();
    }
  }

  public RowChanges<E> changes() {
    return changes;
  }

  /** Returns the new index of an old row, or -1 if it is gone or was none. */
  public int of(int row) {
    if (row < 0 || row >= before.size()) {
      return -1;
    }
    int step = stepAtOrAbove(row);
    if (step < 0) {
      return row;
    }
    ListChange<E> change = changes.steps().get(step);
    int below = row - starts[step] - change.removed().size();
    return below >= 0
        ? change.index() + change.added().size() + below
        : addedWith(key.apply(before.get(row)));
  }

  /**
   * Like {@link #of}, but for a row that is gone it returns the one in its place, so that the arrow
   * keys go on from there.
   */
  public int orNearest(int row) {
    int moved = of(row);
    return moved >= 0 || row < 0 || row >= before.size()
        ? moved
        : Math.min(changes.steps().get(stepAtOrAbove(row)).index(), changes.after().size() - 1);
  }

  /** Returns the new indexes of those rows that are still there. */
  public int[] of(int[] rows) {
    return Arrays.stream(rows).map(this::of).filter(row -> row >= 0).toArray();
  }

  /** Whether a step only edits rows, each of which keeps its key and its place. */
  public boolean isInPlace(ListChange<E> step) {
    return step.removed().size() == step.added().size()
        && IntStream.range(0, step.added().size())
            .allMatch(
                i ->
                    Objects.equals(
                        key.apply(step.removed().get(i)), key.apply(step.added().get(i))));
  }

  /** Returns the index of the added row with a key, or -1. */
  int addedWith(@Nullable Object wanted) {
    return addedRows().getOrDefault(wanted, -1);
  }

  private Map<@Nullable Object, Integer> addedRows() {
    if (added == null) {
      Map<@Nullable Object, Integer> rows = new HashMap<>();
      for (ListChange<E> step : changes.steps()) {
        int index = step.index();
        for (E row : step.added()) {
          rows.putIfAbsent(key.apply(row), index++);
        }
      }
      added = rows;
    }
    return added;
  }

  private int stepAtOrAbove(int row) {
    int found = Arrays.binarySearch(starts, row);
    return found >= 0 ? found : -found - 2;
  }
}
