package dev.ductile.benchmarks.plain;

public sealed interface ColumnAction {
  record Rename(String title) implements ColumnAction {}

  record AddCard(long card, String text) implements ColumnAction {}

  record DeleteCard(long card) implements ColumnAction {}

  record InCard(long card, CardAction action) implements ColumnAction {}
}
