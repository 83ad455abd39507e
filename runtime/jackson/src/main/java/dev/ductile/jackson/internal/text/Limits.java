package dev.ductile.jackson.internal.text;

import java.util.Locale;

/** How large a JSON text may be. Jackson's own limits are raised to these. */
public record Limits(String subject, int characters, int depth) {
  public static final Limits ACTION = new Limits("action", 4 * 1024 * 1024, 100);

  /** Sealed types take so many stack frames a level that Jackson's limit of 1,000 overflows. */
  public static final Limits STATE = new Limits("state", 256 * 1024 * 1024, 200);

  public String tooLong() {
    return String.format(
        Locale.ROOT, "The %s is longer than the limit of %,d characters.", subject, characters);
  }

  public String tooDeep() {
    return "The " + subject + " is nested deeper than the limit of " + depth + " levels.";
  }
}
