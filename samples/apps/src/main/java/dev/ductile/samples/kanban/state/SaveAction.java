package dev.ductile.samples.kanban.state;

import dev.ductile.Action;

@Action
public sealed interface SaveAction extends KanbanAction {
  record SaveFailed(String reason) implements SaveAction {}

  record SavedAfterAll() implements SaveAction {}
}
