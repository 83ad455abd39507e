package dev.ductile.benchmarks.plain;

/** A change that can be undone. One that names something that is gone changes nothing. */
public sealed interface BoardAction extends KanbanAction {
  record AddColumn(long column, String title) implements BoardAction {}

  record DeleteColumn(long column) implements BoardAction {}

  /** The index is the place that it has afterwards. Beyond either end, it means that end. */
  record MoveColumn(long column, int index) implements BoardAction {}

  record MoveCard(long card, long from, long to, int index) implements BoardAction {}

  record InColumn(long column, ColumnAction action) implements BoardAction {}
}
