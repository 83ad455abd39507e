package dev.ductile.benchmarks.plain;

public sealed interface CardAction {
  record EditText(String text) implements CardAction {}

  record EditNotes(String notes) implements CardAction {}

  record Tag(String tag) implements CardAction {}

  record Untag(String tag) implements CardAction {}
}
