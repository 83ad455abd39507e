package dev.ductile.jackson;

import static java.util.stream.Collectors.joining;

import dev.ductile.jackson.internal.text.Problems;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Says that a type string is unknown, and suggests the nearest ones. */
final class UnknownType {
  private static final int SUGGESTIONS = 3;

  private UnknownType() {}

  static String message(String type, List<String> known) {
    String wanted = Problems.shorten(type).toUpperCase(Locale.ROOT);
    Map<String, Integer> distances = new HashMap<>();
    known.forEach(each -> distances.put(each, distance(wanted, each.toUpperCase(Locale.ROOT))));
    String nearest =
        known.stream()
            .sorted(Comparator.comparingInt(each -> distances.getOrDefault(each, 0)))
            .limit(SUGGESTIONS)
            .map(Problems::quote)
            .collect(joining(", "));
    return "Unknown action type "
        + Problems.quote(type)
        + (known.isEmpty() ? ". The catalog is empty." : ". The nearest known: " + nearest + ".");
  }

  /** The edit distance, except that a forgotten prefix counts as one edit. */
  private static int distance(String typed, String known) {
    if (!typed.isEmpty() && known.endsWith(typed)) {
      return typed.length() == known.length() ? 0 : 1;
    }
    int[] row = IntStream.rangeClosed(0, known.length()).toArray();
    for (int i = 1; i <= typed.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= known.length(); j++) {
        int replace = diagonal + (typed.charAt(i - 1) == known.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[known.length()];
  }
}
