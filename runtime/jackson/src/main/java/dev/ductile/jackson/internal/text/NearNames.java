package dev.ductile.jackson.internal.text;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds what a misspelt name may have meant. */
public final class NearNames {
  private NearNames() {}

  /** Returns the known names, the nearest first. */
  public static List<String> byDistance(String typed, Collection<String> known) {
    Map<String, Integer> distances = new HashMap<>();
    known.forEach(each -> distances.put(each, distance(typed, each)));
    return known.stream().sorted(comparingInt(each -> distances.getOrDefault(each, 0))).toList();
  }

  /** Returns a sentence that suggests a name, or nothing if none is near. */
  public static String suggestion(String typed, Collection<String> known) {
    return byDistance(typed, known).stream()
        .limit(1)
        .filter(nearest -> distance(typed, nearest) <= Math.min(2, nearest.length() / 2))
        .map(nearest -> " Did you mean " + Problems.quote(nearest) + "?")
        .collect(joining());
  }

  private static int distance(String typed, String known) {
    return edits(Problems.shorten(typed).toUpperCase(Locale.ROOT), known.toUpperCase(Locale.ROOT));
  }

  /** The edit distance, except that a forgotten prefix counts as one edit. */
  private static int edits(String typed, String known) {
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
