package dev.ductile.binding.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A control's selection, as keys in the state. It searches the rows only for a key that is new. */
final class StoredSelection<S, A, E extends @Nullable Object, K> {
  private final RowControl<E> control;
  private final Function<? super E, ? extends K> key;
  private final Function<? super S, ? extends Set<K>> selector;
  private final Function<? super Set<K>, ? extends A> action;

  /** The state's keys when it was last shown, each with its row or -1. */
  private Map<K, Integer> rows = new LinkedHashMap<>();

  /** The keys that the control had selected when it was last looked at. */
  private Set<K> inControl = Set.of();

  private @Nullable Set<K> shown;
  private boolean isInDoubt = true;
  private boolean awaitsAnswer;

  StoredSelection(
      RowControl<E> control,
      Function<? super E, ? extends K> key,
      Function<? super S, ? extends Set<K>> selector,
      Function<? super Set<K>, ? extends A> action) {
    this.control = control;
    this.key = key;
    this.selector = selector;
    this.action = action;
  }

  /** Notes that the control may not show the state's selection. */
  void doubt() {
    isInDoubt = true;
  }

  void follow(RowMoves<E> moves) {
    if (!moves.changes().steps().isEmpty()) {
      rows.replaceAll(
          (each, row) -> {
            int next = row < 0 ? moves.addedWith(each) : moves.of(row);
            isInDoubt |= (row < 0) != (next < 0);
            return next;
          });
      isInDoubt |= !rows.isEmpty() && control.selectedRows().length != inControl.size();
    }
  }

  void show(S state) {
    Set<K> wanted =
        requireNonNull(
            selector.apply(state), "The selector returned null instead of a set of keys.");
    boolean isTheSame = wanted.equals(shown) && !awaitsAnswer;
    if (isTheSame && !isInDoubt) {
      return;
    }
    int[] selected = control.selectedRows();
    rows = locate(wanted, selected);
    int[] next =
        rows.values().stream().mapToInt(row -> row).filter(this::isVisible).sorted().toArray();
    shown = wanted;
    isInDoubt = false;
    awaitsAnswer = false;
    if (!Arrays.equals(next, Arrays.stream(selected).sorted().toArray())) {
      control.select(next, isTheSame && selected.length > 0);
    }
    inControl = selectedKeys();
  }

  private boolean isVisible(int row) {
    return row >= 0 && !control.hides(row);
  }

  private Map<K, Integer> locate(Set<K> keys, int[] selected) {
    Map<K, Integer> known = new HashMap<>(rows);
    for (int row : selected) {
      known.put(key.apply(control.rows().get(row)), row);
    }
    Map<K, Integer> located = new LinkedHashMap<>();
    Set<K> unknown = new HashSet<>();
    for (K each : keys) {
      located.put(each, known.getOrDefault(each, -1));
      if (!known.containsKey(each)) {
        unknown.add(each);
      }
    }
    Iterator<E> all = control.rows().iterator();
    for (int row = 0; !unknown.isEmpty() && all.hasNext(); row++) {
      K each = key.apply(all.next());
      if (unknown.remove(each)) {
        located.put(each, row);
      }
    }
    return located;
  }

  private Set<K> selectedKeys() {
    Set<K> keys = new LinkedHashSet<>();
    for (int row : control.selectedRows()) {
      keys.add(key.apply(control.rows().get(row)));
    }
    return Collections.unmodifiableSet(keys);
  }

  /**
   * Returns nothing if the same keys are selected as before, or if the control only hides some of
   * them.
   */
  Optional<A> actionForChange() {
    Set<K> keys = selectedKeys();
    Set<K> visible = new HashSet<>(rows.keySet());
    visible.removeIf(each -> !isVisible(rows.getOrDefault(each, -1)));
    boolean isNoChange = keys.equals(inControl) || (!awaitsAnswer && keys.equals(visible));
    inControl = keys;
    awaitsAnswer |= !isNoChange;
    return isNoChange ? Optional.empty() : Optional.of(action.apply(keys));
  }
}
