package dev.ductile.draft;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What is stored when a value is written to a draft, and whether that is a change. */
final class Values {
  private Values() {}

  /** Returns a collection draft's value so far, and anything else as it is. */
  @SuppressWarnings("unchecked") // A value has the java.util interface that its draft stands for.
  static <T extends @Nullable Object> T of(T value) {
    return value instanceof Live live ? (T) live.plain() : value;
  }

  /**
   * Like {@link #of}, but an unchanged draft gives its very base, even if that is an ended draft.
   */
  @SuppressWarnings("unchecked")
  static <T extends @Nullable Object> T resultOf(T draft) {
    return draft instanceof Live live ? (T) live.value() : draft;
  }

  static boolean same(@Nullable Object old, @Nullable Object next) {
    return old == next || (next != null && hasNoIdentity(next) && next.equals(old));
  }

  static boolean differ(@Nullable Object old, @Nullable Object next) {
    return !same(old, next)
        && !(next instanceof Live live && (live.value() == old || live.plain() == old));
  }

  private static boolean hasNoIdentity(Object value) {
    return value instanceof String
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Double
        || value instanceof Boolean
        || value instanceof Float
        || value instanceof Character
        || value instanceof Short
        || value instanceof Byte;
  }

  /** {@code Set.of()} and others throw when asked for null, where a draft answers no. */
  static boolean contains(Predicate<@Nullable Object> contains, @Nullable Object wanted) {
    try {
      return contains.test(wanted);
    } catch (NullPointerException e) {
      if (wanted != null) {
        throw e;
      }
      return false;
    }
  }
}
