package dev.ductile.jackson;

import java.util.Locale;

/** How large a JSON text may be. Jackson's own limits are raised to these. */
record Limits(String subject, int characters, int depth) {
  static final Limits ACTION = new Limits("action", 4 * 1024 * 1024, 100);

  String tooLong() {
    return String.format(
        Locale.ROOT, "The %s is longer than the limit of %,d characters.", subject, characters);
  }

  String tooDeep() {
    return "The " + subject + " is nested deeper than the limit of " + depth + " levels.";
  }
}
