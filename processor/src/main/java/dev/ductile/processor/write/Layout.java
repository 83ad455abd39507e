package dev.ductile.processor.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tightens JavaPoet's output to what a person would write. */
final class Layout {
  /** The first line of a comment that is to be written with {@code ///}, which JavaPoet cannot. */
  static final String MARKDOWN = "\0markdown";

  private static final int MAX_COLUMNS = 100;
  private static final String PERMITS = " permits ";
  private static final String JAVA_LANG_IMPORT = "import java.lang.";
  private static final String KIND_CONSTANT = "  private static final int ";

  private Layout() {}

  /**
   * Returns the tightened source.
   *
   * @param isInPackage whether the file's package has a class of this name, which would hide
   *     java.lang's without an import
   */
  static String tidy(String source, Predicate<String> isInPackage) {
    List<String> lines = new ArrayList<>();
    for (String line : withMarkdown(source).lines().toList()) {
      if (isNeedlessImport(line, isInPackage)) {
        continue;
      }
      lines.add(
          line.length() > MAX_COLUMNS
                  && line.contains(PERMITS)
                  && line.matches("(public )?sealed .*")
              ? withPermitsWrapped(line)
              : line);
      int last = lines.size() - 1;
      if (last < 2) {
        continue;
      }
      String previous = lines.get(last - 1);
      String beforeThat = lines.get(last - 2);
      if (line.endsWith(" */")
          && beforeThat.strip().equals("/**")
          && previous.length() + 4 <= MAX_COLUMNS) {
        replaceLast(lines, 3, beforeThat + previous.substring(previous.indexOf('*') + 1) + " */");
      } else if (line.strip().equals("}") && isEmptyBody(previous)) {
        replaceLast(lines, 2, previous + "}");
      } else if (line.startsWith(KIND_CONSTANT)
          && previous.isEmpty()
          && beforeThat.startsWith(KIND_CONSTANT)
          && line.endsWith(";")) {
        replaceLast(lines, 2, line);
      } else if (previous.startsWith("  private static final ") && previous.endsWith(" = ")) {
        replaceLast(lines, 2, previous.stripTrailing() + "\n" + line);
      }
    }
    return String.join("\n", lines) + "\n";
  }

  private static boolean isEmptyBody(String header) {
    return header.endsWith(" {")
        && ((header.startsWith("  private ") && header.endsWith("() {"))
            || header.contains(") implements ")
            || header.startsWith("    public "));
  }

  private static String withPermitsWrapped(String header) {
    int clause = header.indexOf(PERMITS);
    String permitted = header.substring(clause);
    return header.substring(0, clause)
        + "\n   "
        + (permitted.length() + 3 <= MAX_COLUMNS
            ? permitted
            : permitted.replace(", ", ",\n        "));
  }

  private static String withMarkdown(String source) {
    if (!source.contains(MARKDOWN)) {
      return source;
    }
    return Pattern.compile("(?ms)^( *)/\\*\\*\\n\\1 \\* " + MARKDOWN + "\\n(.*?)^\\1 \\*/\\n")
        .matcher(source)
        .replaceAll(
            comment ->
                Matcher.quoteReplacement(comment.group(2).replaceAll("(?m)^( *) \\*", "$1///")));
  }

  private static boolean isNeedlessImport(String line, Predicate<String> isInPackage) {
    if (!line.startsWith(JAVA_LANG_IMPORT)) {
      return false;
    }
    String name = line.substring(JAVA_LANG_IMPORT.length(), line.length() - 1);
    return !name.contains(".") && !isInPackage.test(name);
  }

  private static void replaceLast(List<String> lines, int count, String line) {
    lines.subList(lines.size() - count, lines.size()).clear();
    lines.add(line);
  }
}
