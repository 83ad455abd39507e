package dev.ductile.processor.write;

import dev.ductile.processor.model.Plan;
import java.util.Locale;

/** Writes constants as Java literals. */
final class Literals {
  private Literals() {}

  static String of(Object constant) {
    if (constant instanceof String text) {
      return string(text, "");
    } else if (constant instanceof Character letter) {
      return "'" + (letter == '\'' ? "\\'" : escape(letter, "")) + "'";
    } else if (constant instanceof Long) {
      return constant + "L";
    } else if (constant instanceof Float || constant instanceof Double) {
      String suffix = constant instanceof Float ? "f" : "";
      double number = ((Number) constant).doubleValue();
      if (Double.isFinite(number)) {
        return constant + suffix;
      }
      return (Double.isNaN(number) ? 0.0 : Math.signum(number)) + suffix + " / 0";
    }
    return constant.toString();
  }

  static String typeString(Plan.Entry entry) {
    return string(entry.type(), entry.constant());
  }

  /**
   * Escapes what is not ASCII, since the compiler's encoding would silently turn a character that
   * it lacks into "?". Those in {@code writable} stand in an identifier anyway.
   */
  private static String string(String text, String writable) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      literal.append(escape(text.charAt(i), writable));
    }
    return literal.append('"').toString();
  }

  private static String escape(char letter, String writable) {
    return switch (letter) {
      case '"' -> "\\\"";
      case '\\' -> "\\\\";
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> {
        boolean plain =
            (letter >= ' ' && letter <= '~')
                || (!Character.isSurrogate(letter) && writable.indexOf(letter) >= 0);
        yield plain ? String.valueOf(letter) : String.format(Locale.ROOT, "\\u%04x", (int) letter);
      }
    };
  }
}
