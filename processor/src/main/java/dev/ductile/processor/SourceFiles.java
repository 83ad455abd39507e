package dev.ductile.processor;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.tools.JavaFileObject;

/** Writes generated sources through the compiler. */
final class SourceFiles {
  private SourceFiles() {}

  static void write(Filer filer, String name, String source, Set<Element> origins)
      throws IOException {
    JavaFileObject file = filer.createSourceFile(name, origins.toArray(new Element[0]));
    try (Writer writer = file.openWriter()) {
      // The Eclipse compiler writes in one encoding and reads in another.
      writer.write(
          filer.getClass().getName().startsWith("org.eclipse.") ? escaped(source) : source);
    }
    if (!isAscii(source) && "file".equals(file.toUri().getScheme())) {
      escapeIfLossy(Path.of(file.toUri()), source);
    }
  }

  /** An encoder's {@code canEncode} is slow in a JVM that has just started. */
  private static boolean isAscii(String source) {
    byte[] bytes = source.getBytes(StandardCharsets.UTF_8);
    return new String(bytes, StandardCharsets.ISO_8859_1).equals(source);
  }

  /**
   * No compiler tells its encoding, and each writes "?" for what that lacks. Escaping always would
   * make names unreadable for all who do have a fitting one.
   */
  private static void escapeIfLossy(Path file, String source) throws IOException {
    String written = Files.readString(file, StandardCharsets.ISO_8859_1);
    boolean extendsAscii = written.contains("@Generated");
    if (extendsAscii && questionMarksIn(written) > questionMarksIn(source)) {
      Files.writeString(file, escaped(source), StandardCharsets.US_ASCII);
    }
  }

  private static long questionMarksIn(String text) {
    return text.chars().filter(letter -> letter == '?').count();
  }

  private static String escaped(String source) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < source.length(); i++) {
      char letter = source.charAt(i);
      // After a backslash in a comment, an escape would not be read as one.
      boolean blocksEscape =
          letter == '\\' && i + 1 < source.length() && source.charAt(i + 1) > '~';
      if (letter > '~' || blocksEscape) {
        text.append(String.format(Locale.ROOT, "\\u%04x", (int) letter));
      } else {
        text.append(letter);
      }
    }
    return text.toString();
  }
}
