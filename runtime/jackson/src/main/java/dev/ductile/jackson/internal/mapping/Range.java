package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonMappingException;
import dev.ductile.jackson.internal.text.Misfit;
import dev.ductile.jackson.internal.text.Problems;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The ranges that Jackson does not check. It would read 200 as the byte -56, 1e999 as infinity. */
public enum Range {
  BYTE("a byte"),
  FLOAT("a float"),
  DOUBLE("a double"),
  SECONDS("a number of seconds");

  private final String description;

  Range(String description) {
    this.description = description;
  }

  static @Nullable Range of(Class<?> type) {
    if (List.of(byte.class, Byte.class, byte[].class).contains(type)) {
      return BYTE;
    } else if (List.of(float.class, Float.class, float[].class).contains(type)) {
      return FLOAT;
    } else if (List.of(
            double.class, Double.class, double[].class, OptionalDouble.class, Number.class)
        .contains(type)) {
      return DOUBLE;
    }
    return List.of(Instant.class, Duration.class, OffsetDateTime.class, ZonedDateTime.class)
            .contains(type)
        ? SECONDS
        : null;
  }

  /** Refuses a number outside this range. Other text is left to its reader. */
  public void check(String text, JsonParser parser) throws JsonMappingException {
    if (mayBeOutside(text) && !holds(text)) {
      throw Misfit.shape(
          parser, Problems.shorten(text) + " is out of the range of " + description + ".");
    }
  }

  /** Spares nearly every value a second parsing. */
  private boolean mayBeOutside(String text) {
    boolean exponent = false;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      exponent |= letter == 'e' || letter == 'E';
      if ("0123456789+-.eE ".indexOf(letter) < 0) {
        return false;
      }
    }
    return exponent || text.length() > (this == BYTE ? 2 : 18);
  }

  private boolean holds(String number) {
    double value;
    try {
      value = this == FLOAT ? Float.parseFloat(number) : Double.parseDouble(number);
    } catch (NumberFormatException noNumber) {
      return true;
    }
    return switch (this) {
      case BYTE -> value > Byte.MIN_VALUE - 1 && value < Byte.MAX_VALUE + 1;
      case SECONDS -> Math.abs(value) <= (double) Long.MAX_VALUE;
      case FLOAT, DOUBLE ->
          Double.isFinite(value) && (value != 0 || number.matches("[-+0. ]*+([eE].*)?"));
    };
  }
}
