package dev.ductile.expenses;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The command line. */
record Options(@Nullable Path file, int rows) {
  static final String USAGE =
      "Options: --file PATH keeps the book there, and --rows N makes up expenses for a new one.";
  private static final int MOST_ROWS = 1_000_000;

  /** Throws {@link IllegalArgumentException} with a message for the user. */
  static Options parse(List<String> words) {
    Deque<String> rest = new ArrayDeque<>();
    words.forEach(
        word -> rest.addAll(word.startsWith("--") ? List.of(word.split("=", 2)) : List.of(word)));
    Path file = null;
    int rows = 0;
    while (!rest.isEmpty()) {
      String option = rest.remove();
      if (!option.equals("--file") && !option.equals("--rows")) {
        throw new IllegalArgumentException("There is no option " + option + ".");
      }
      String value = rest.poll();
      if (value == null || value.isBlank() || value.startsWith("--")) {
        throw new IllegalArgumentException(option + " needs a value.");
      } else if (option.equals("--file")) {
        file = Path.of(value);
      } else if (value.matches("\\d{1,7}") && Integer.parseInt(value) <= MOST_ROWS) {
        rows = Integer.parseInt(value);
      } else {
        throw new IllegalArgumentException(
            "--rows takes a number up to " + MOST_ROWS + ", not " + value + ".");
      }
    }
    return new Options(file, rows);
  }
}
