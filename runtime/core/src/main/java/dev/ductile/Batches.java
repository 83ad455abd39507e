package dev.ductile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

/** The argument of {@link Store#dispatchAll}. */
final class Batches {
  private Batches() {}

  /** Refuses a null before any action is reduced. A copy, since middleware may edit the list. */
  static <A> List<A> copyOf(List<? extends A> actions) {
    List<A> batch = new ArrayList<>(requireNonNull(actions, "actions"));
    int gap = batch.indexOf(null);
    if (gap >= 0) {
      throw new NullPointerException("actions holds null at index " + gap);
    }
    return batch;
  }
}
