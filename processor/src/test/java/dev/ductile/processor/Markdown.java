package dev.ductile.processor;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The project's own pages, whose examples the tests keep true. */
final class Markdown {
  static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

  private Markdown() {}

  /** Returns a page's fenced code blocks in one language. */
  static List<String> blocks(String page, String language) {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$")
        .matcher(Folders.read(PROJECT.resolve(page)))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
