package dev.ductile.samples.cluster;

import dev.ductile.Action;

/** What a shopper can do. */
@Action
public sealed interface CartAction {
  record Add(String item, int count) implements CartAction {}

  record Remove(String item) implements CartAction {}

  record CheckOut() implements CartAction {}
}
