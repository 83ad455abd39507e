package dev.ductile.samples.kanban.state;

import dev.ductile.Action;

@Action
public sealed interface ColumnAction {
  record Rename(String title) implements ColumnAction {}

  record AddCard(long card, String text) implements ColumnAction {}

  record DeleteCard(long card) implements ColumnAction {}

  record InCard(long card, CardAction action) implements ColumnAction {}
}
