package dev.ductile.benchmarks;

import dev.ductile.ActionCatalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The input of every reducer benchmark: the same seeded, even mix of a catalog's actions. */
public final class Shuffled {
  /** Longer than any pattern that a branch predictor can learn. */
  static final int LENGTH = 1 << 16;

  private Shuffled() {}

  public static <A> A[] actions(ActionCatalog<A> catalog, A[] empty) {
    List<A> kinds = new ArrayList<>();
    for (String type : catalog.types()) {
      try {
        kinds.add(
            catalog.classOf(type).orElseThrow().getDeclaredConstructor(int.class).newInstance(1));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("Cannot create " + type, e);
      }
    }
    return new Random(1).ints(LENGTH, 0, kinds.size()).mapToObj(kinds::get).toList().toArray(empty);
  }
}
