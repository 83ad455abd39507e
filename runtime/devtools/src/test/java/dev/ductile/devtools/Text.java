package dev.ductile.devtools;

import dev.ductile.Action;
import dev.ductile.Reduces;

/** A state that shows the order of its actions. */
record Text(String value) {
  @Action
  record Append(String text) {}

  @Action
  record Chop() {}

  @Reduces
  Text on(Append action) {
    return new Text(value + action.text());
  }

  @Reduces
  Text on(Chop action) {
    return new Text(value.substring(0, value.length() - 1));
  }
}
