package dev.ductile.samples.cluster;

import dev.ductile.InitialState;
import dev.ductile.Reduces;
import dev.ductile.draft.Drafts;
import java.util.Map;

/** One shopper's cart. Nothing here knows of Kafka. */
public record Cart(Map<String, Integer> items, int bought) {
  @InitialState static final Cart EMPTY = new Cart(Map.of(), 0);

  @Reduces
  Cart on(CartAction.Add add) {
    return new Cart(
        Drafts.editMap(items, all -> all.merge(add.item(), add.count(), Integer::sum)), bought);
  }

  @Reduces
  Cart on(CartAction.Remove remove) {
    return new Cart(Drafts.editMap(items, all -> all.remove(remove.item())), bought);
  }

  @Reduces
  Cart on(CartAction.CheckOut checkOut) {
    if (items.isEmpty()) {
      throw new IllegalStateException("The cart is empty.");
    }
    return new Cart(Map.of(), bought + items.values().stream().mapToInt(count -> count).sum());
  }
}
