package dev.ductile.benchmarks.plain;

public sealed interface HistoryAction extends KanbanAction {
  record Undo() implements HistoryAction {}

  record Redo() implements HistoryAction {}

  /** What is typed after this is another step, also in the same field. */
  record EndTyping() implements HistoryAction {}
}
