package dev.ductile.jackson.internal.shared;

import org.jspecify.annotations.Nullable;

/**
 * A value's JSON, and a new instance as reading that gives it.
 *
 * @param <T> what was written
 * @param json the text
 * @param copy what the text reads back as
 * @param lostComparator says where a sorted collection comes back unsorted, or is null
 */
@SuppressWarnings("exports")
public record Written<T>(String json, T copy, @Nullable String lostComparator) {
  /** Writes a value if it reads back equal, without the two exceptions that a log makes. */
  public static <T> Written<T> by(ExactWriter<T> json, T value) {
    return json.writer.apply(value);
  }
}
