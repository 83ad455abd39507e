package dev.ductile.test;

import static java.util.stream.Collectors.joining;

import dev.ductile.internal.Texts;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Values as a failure shows them. A test report should stay readable, whatever the state's size.
 */
final class Shown {
  private static final int MAX_VALUE_CHARACTERS = 2_000;
  private static final int MAX_PART_CHARACTERS = 300;
  private static final int MAX_LINES = 30;

  private Shown() {}

  static String whole(@Nullable Object value) {
    return Texts.cut(String.valueOf(value), MAX_VALUE_CHARACTERS);
  }

  /** For one of many values in a message. */
  static String part(String text) {
    return Texts.cut(text, MAX_PART_CHARACTERS);
  }

  static String list(List<?> values) {
    return "[" + join(values, ", ", value -> part(String.valueOf(value))) + "]";
  }

  static String lines(List<String> lines) {
    return join(lines, "\n  ", line -> Texts.cut(line, 4 * MAX_PART_CHARACTERS));
  }

  private static <T> String join(List<T> values, String separator, Function<T, String> show) {
    int left = values.size() - MAX_LINES;
    return values.stream().limit(MAX_LINES).map(show).collect(joining(separator))
        + (left > 0 ? separator + "and " + left + " more" : "");
  }
}
