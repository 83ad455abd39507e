package dev.ductile.samples.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Random actions for many carts, and what one process alone makes of them. */
final class Shopping {
  record Step(String key, CartAction action) {}

  private static final List<String> ITEMS = List.of("tea", "rye", "jam", "crème", "figs");

  private final List<Step> steps = new ArrayList<>();
  private final Map<String, List<Cart>> states = new TreeMap<>();
  private final BitSet hasResult = new BitSet();
  private int refusals;

  Shopping(int keys, int actions) {
    Random random = new Random(1);
    for (int i = 0; i < actions; i++) {
      String item = ITEMS.get(random.nextInt(ITEMS.size()));
      CartAction action =
          switch (random.nextInt(10)) {
            case 0 -> CartActions.checkOut();
            case 1, 2 -> CartActions.remove(item);
            default -> CartActions.add(item, 1 + random.nextInt(3));
          };
      fold(new Step("shopper-" + (i < keys ? i : random.nextInt(keys)), action));
    }
  }

  private void fold(Step step) {
    steps.add(step);
    List<Cart> carts = states.computeIfAbsent(step.key(), key -> new ArrayList<>());
    Cart before = carts.isEmpty() ? CartReducer.initialState() : carts.get(carts.size() - 1);
    try {
      Cart after = CartReducer.INSTANCE.reduce(before, step.action());
      if (!after.equals(before)) {
        carts.add(after);
        hasResult.set(steps.size() - 1);
      }
    } catch (IllegalStateException emptyCart) {
      refusals++;
      hasResult.set(steps.size() - 1);
    }
  }

  List<Step> steps() {
    return steps;
  }

  int keys() {
    return states.size();
  }

  /** Returns how many states and rejected records so many steps should lead to. */
  int resultsOfFirst(int count) {
    return hasResult.get(0, count).cardinality();
  }

  /** Compares every state that each key went through, since a later one can hide a fault. */
  List<String> faultsIn(Map<String, List<Cart>> published, int rejected) {
    List<String> faults = new ArrayList<>();
    Set<String> keys = new TreeSet<>(states.keySet());
    keys.addAll(published.keySet());
    for (String key : keys) {
      List<Cart> expected = states.getOrDefault(key, List.of());
      List<Cart> found = published.getOrDefault(key, List.of());
      int at = Arrays.mismatch(expected.toArray(), found.toArray());
      if (at >= 0) {
        faults.add(
            "State %s of %s is %s, but should be %s."
                .formatted(at + 1, key, describe(found, at), describe(expected, at)));
      }
    }
    if (rejected != refusals) {
      faults.add(rejected + " actions were rejected, but " + refusals + " should be.");
    }
    return faults;
  }

  private static String describe(List<Cart> carts, int index) {
    return index < carts.size() ? carts.get(index).toString() : "absent";
  }
}
