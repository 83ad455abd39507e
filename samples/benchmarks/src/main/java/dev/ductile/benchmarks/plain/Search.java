package dev.ductile.benchmarks.plain;

import dev.ductile.benchmarks.plain.SearchAction.Found;
import dev.ductile.benchmarks.plain.SearchAction.Typed;
import java.util.Set;

public record Search(String typed, String answered, Set<Long> hits) {
  static final Search NONE = new Search("", "", Set.of());

  Search reduce(SearchAction action) {
    if (action instanceof Typed key) {
      return key.query().isBlank() ? NONE : new Search(key.query(), answered, hits);
    } else if (action instanceof Found found) {
      return new Search(typed, found.query(), found.cards());
    }
    throw new AssertionError(action);
  }
}
