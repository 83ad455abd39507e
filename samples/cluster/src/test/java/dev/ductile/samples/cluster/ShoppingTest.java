package dev.ductile.samples.cluster;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The sample's comparison notices each kind of fault that a failover could cause. */
class ShoppingTest {
  private final Shopping shopping = new Shopping(3, 200);

  private List<String> faultsAfter(Consumer<List<Shopping.Step>> mishap) {
    List<Shopping.Step> steps = new ArrayList<>(shopping.steps());
    mishap.accept(steps);
    Map<String, Cart> carts = new HashMap<>();
    Map<String, List<Cart>> published = new HashMap<>();
    int rejected = 0;
    for (Shopping.Step step : steps) {
      Cart before = carts.getOrDefault(step.key(), Cart.EMPTY);
      if (step.action() instanceof CartAction.CheckOut && before.items().isEmpty()) {
        rejected++;
        continue;
      }
      Cart after = CartReducer.INSTANCE.reduce(before, step.action());
      carts.put(step.key(), after);
      if (!after.equals(before)) {
        published.computeIfAbsent(step.key(), key -> new ArrayList<>()).add(after);
      }
    }
    return shopping.faultsIn(published, rejected);
  }

  private int anAddition() {
    return IntStream.range(100, 200)
        .filter(index -> shopping.steps().get(index).action() instanceof CartAction.Add)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void sameActionsShowNoFault() {
    assertThat(faultsAfter(steps -> {})).isEmpty();
  }

  @Test
  void lostRepeatedOrLateActionIsAFault() {
    int at = anAddition();
    String key = shopping.steps().get(at).key();
    assertThat(faultsAfter(steps -> steps.remove(at)).get(0)).contains(key);
    assertThat(faultsAfter(steps -> steps.add(at, steps.get(at))).get(0)).contains(key);
    assertThat(faultsAfter(steps -> steps.add(steps.remove(at))).get(0)).contains(key);
  }

  @Test
  void extraRejectedRecordIsAFault() {
    assertThat(faultsAfter(steps -> steps.add(new Shopping.Step("new", CartActions.checkOut()))))
        .hasSize(1);
  }
}
