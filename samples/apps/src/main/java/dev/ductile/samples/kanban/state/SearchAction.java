package dev.ductile.samples.kanban.state;

import dev.ductile.Action;
import java.util.Set;

@Action
public sealed interface SearchAction extends KanbanAction {
  record Typed(String query) implements SearchAction {}

  record Found(String query, Set<Long> cards) implements SearchAction {}
}
