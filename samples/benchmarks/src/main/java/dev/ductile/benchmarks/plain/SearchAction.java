package dev.ductile.benchmarks.plain;

import java.util.Set;

public sealed interface SearchAction extends KanbanAction {
  record Typed(String query) implements SearchAction {}

  record Found(String query, Set<Long> cards) implements SearchAction {}
}
