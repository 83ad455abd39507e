package dev.ductile.benchmarks.plain;

public sealed interface SaveAction extends KanbanAction {
  record SaveFailed(String reason) implements SaveAction {}

  record SavedAfterAll() implements SaveAction {}
}
