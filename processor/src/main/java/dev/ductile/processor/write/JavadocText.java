package dev.ductile.processor.write;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites what would break in a comment that is moved to another file. */
final class JavadocText {
  private static final Pattern HEADING = Pattern.compile("(?i)<(/?)h([1-6])(?:\\s[^>]*)?>");
  private static final String REFERENCE = "[\\w.$/#]+(?:\\([^)\\n]*\\))?";

  /** Code, which stays as it is; or else a link, with its text if it has one. */
  private static final Pattern MARKDOWN_LINK =
      Pattern.compile(
          "(?s)(`+).*?\\1|~~~.*?~~~|(?<![\\w\\]\\\\])(?:\\[([^\\[\\]\\n]+)])?\\[("
              + REFERENCE
              + ")](?:\\[])?(?![(:])");

  private JavadocText() {}

  /** Nothing may end the comment or start a Unicode escape. */
  static String ofHtml(String comment) {
    return withoutLinks(comment).replace("*/", "*&#47;").replace("\\u", "&#92;u");
  }

  static String ofMarkdown(String comment) {
    String unlinked =
        MARKDOWN_LINK
            .matcher(comment)
            .replaceAll(match -> Matcher.quoteReplacement(unlinked(match, comment)));
    // A backslash that would start an escape becomes the escape of a backslash.
    return withoutLinks(unlinked).replaceAll("(?<!\\\\)((?:\\\\\\\\)*)\\\\u", "$1\\\\u005cu");
  }

  private static String unlinked(MatchResult match, String comment) {
    String target = match.group(3);
    if (target == null || comment.contains("[" + target + "]:")) {
      return match.group();
    }
    return match.group(2) == null ? "`" + target + "`" : match.group(2);
  }

  /** A link would lack the record's imports. */
  private static String withoutLinks(String comment) {
    return comment
        .replaceAll("\\{@link(?:plain)?\\s+#?([^\\s(}]+(?:\\([^)]*\\))?)\\s*}", "{@code $1}")
        .replaceAll("\\{@link(?:plain)?\\s+[^\\s(}]+(?:\\([^)]*\\))?\\s+([^}]*)}", "$1")
        .replaceAll("\\{@value\\s+#?", "{@code ");
  }

  /**
   * A class's headings start at level 2 and a method's at 4. Their anchors would not be unique.
   * Javadoc lowers Markdown's own by itself.
   */
  static String lowerHeadings(String comment) {
    return HEADING
        .matcher(comment)
        .replaceAll(
            match -> "<$1h" + Math.max(4, Math.min(6, Integer.parseInt(match.group(2)) + 2)) + ">");
  }
}
