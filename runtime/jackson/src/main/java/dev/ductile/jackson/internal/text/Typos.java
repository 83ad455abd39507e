package dev.ductile.jackson.internal.text;

import com.fasterxml.jackson.core.JsonParseException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names the slips that people make in JSON. Jackson says only what it expected instead. */
final class Typos {
  private record Typo(Pattern jacksons, String cause) {
    Typo(String jacksons, String cause) {
      this(Pattern.compile(jacksons), cause);
    }
  }

  private static final String UNEXPECTED = "Unexpected character \\('";
  private static final String TRAILING_COMMA = "there is a comma after the last entry. Remove it.";

  /** The first that fits counts. */
  private static final List<Typo> KNOWN =
      List.of(
          new Typo(UNEXPECTED + "}'.*double-quote to start", TRAILING_COMMA),
          new Typo(UNEXPECTED + "[/#]'", "JSON has no comments. Remove this one."),
          new Typo(
              UNEXPECTED + "['\u2018\u2019\u201C\u201D\u201E]'",
              "names and text go in straight double quotes, \"like this\"."),
          new Typo(
              UNEXPECTED + "\u00A0'",
              "there is a no-break space. Replace it with an ordinary one."),
          new Typo(
              UNEXPECTED + ",'.*(double-quote to start|expected a (valid )?value)",
              "there is a comma too many, or a value is missing before it."),
          new Typo(UNEXPECTED + ".*double-quote to start", "a name must be in double quotes."),
          new Typo(
              UNEXPECTED + "[\"{\\[]'.*expecting comma",
              "a comma is missing before this, or a quote inside a text is not written as \\\"."),
          new Typo(
              "Unrecognized character escape",
              "a backslash in a text must be doubled, as in \"C:\\\\notes\"."),
          new Typo(
              "Illegal unquoted character",
              "a text has a line break or a tab, or no closing quote. Write those as \\n and \\t."));

  private Typos() {}

  static Optional<String> causeOf(JsonParseException e) {
    String message = String.valueOf(e.getOriginalMessage());
    if (message.matches("(?s)" + UNEXPECTED + "]'.*expected a (valid )?value.*")
        && e.getProcessor().getParsingContext().inArray()) {
      return Optional.of(TRAILING_COMMA);
    }
    return KNOWN.stream()
        .filter(typo -> typo.jacksons().matcher(message).lookingAt())
        .map(Typo::cause)
        .findFirst();
  }
}
