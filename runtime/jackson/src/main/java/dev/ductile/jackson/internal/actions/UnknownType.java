package dev.ductile.jackson.internal.actions;

import static java.util.stream.Collectors.joining;

import dev.ductile.jackson.internal.text.NearNames;
import dev.ductile.jackson.internal.text.Problems;
import java.util.List;

/** Says that a type string is unknown, and suggests the nearest ones. */
final class UnknownType {
  private static final int SUGGESTIONS = 3;

  private UnknownType() {}

  static String message(String type, List<String> known) {
    String nearest =
        NearNames.byDistance(type, known).stream()
            .limit(SUGGESTIONS)
            .map(Problems::quote)
            .collect(joining(", "));
    return "Unknown action type "
        + Problems.quote(type)
        + (known.isEmpty() ? ". The catalog is empty." : ". The nearest known: " + nearest + ".");
  }
}
