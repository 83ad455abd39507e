package dev.ductile.jackson.internal.equality;

import dev.ductile.jackson.internal.text.Problems;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where and how a value that was read back is not the one that was written. */
public record Difference(Kind kind, String path, String description) {
  public enum Kind {
    /** Declared as {@code Object} or a type variable, and back as maps, lists, strings, numbers. */
    UNTYPED,
    /** An exception with its message and causes, but as the class that is declared. */
    EXCEPTION_CLASS,
    /** A sorted collection that comes back equal and in order, but sorts no more. */
    COMPARATOR,
    ORDER,
    VALUE
  }

  static Difference between(@Nullable Object written, @Nullable Object read) {
    boolean otherClass =
        written != null
            && read != null
            && written.getClass() != read.getClass()
            && sizeOf(written) == sizeOf(read);
    return new Difference(
        Kind.VALUE,
        "",
        describe(written)
            + " would come back as "
            + describe(read)
            + (otherClass
                ? ". Declare the component as the class that it holds, or as a sealed type."
                : ". Give the mapper a serializer and a deserializer that keep it, and check that"
                    + " no constructor or accessor changes it."));
  }

  static Difference untyped(@Nullable Object written, @Nullable Object read) {
    return new Difference(
        Kind.UNTYPED,
        "",
        "it is declared as Object or a type variable, so "
            + describe(written)
            + " comes back as "
            + describe(read)
            + ". Declare it as the class that it holds, or as a sealed type.");
  }

  static Difference exceptionClass(Throwable written, Throwable read) {
    return new Difference(
        Kind.EXCEPTION_CLASS,
        "",
        "its "
            + written.getClass().getSimpleName()
            + " comes back with its message, but as "
            + read.getClass().getSimpleName()
            + ". Keep what handlers need of it in components of its own.");
  }

  static Difference order() {
    return new Difference(
        Kind.ORDER,
        "",
        "it would come back in another order. A comparator is not stored: declare a plain Set or"
            + " Map, which is read in the order written, or sort it in the record's constructor.");
  }

  static Difference comparator() {
    return new Difference(
        Kind.COMPARATOR,
        "",
        "it is sorted, but would come back without its comparator. Declare it as a SortedSet or"
            + " SortedMap if its order is the natural one, or sort it in the record's constructor.");
  }

  /** Whether the search for a worse one goes on. An action log accepts these. */
  public boolean isTolerable() {
    return kind == Kind.UNTYPED || kind == Kind.EXCEPTION_CLASS || kind == Kind.COMPARATOR;
  }

  /** Whether this is to be reported in place of one that was found earlier. */
  boolean outranks(@Nullable Difference earlier) {
    return earlier == null
        || !isTolerable()
        || (earlier.kind == Kind.COMPARATOR && kind != Kind.COMPARATOR);
  }

  /** Returns this as seen from one level further out. */
  Difference under(String step) {
    return new Difference(
        kind, step + (path.isEmpty() || path.startsWith("[") ? "" : ".") + path, description);
  }

  /** Returns the rest of a message that starts with the action's or the state's name. */
  public String text() {
    return Problems.component(path) + ": " + description;
  }

  /** Prints no container, which could be huge. */
  static String describe(@Nullable Object value) {
    if (value == null) {
      return "null";
    }
    String type = value.getClass().getSimpleName();
    if (sizeOf(value) >= 0) {
      String kind = value instanceof Map ? "map" : value instanceof Set ? "set" : "list";
      return "a " + (value.getClass().isArray() ? type : kind) + " of size " + sizeOf(value);
    }
    boolean printable = value instanceof Enum || value.getClass().getName().startsWith("java.");
    return printable ? "the " + type + " " + Problems.quote(value.toString()) : "the " + type;
  }

  private static int sizeOf(Object value) {
    if (value instanceof Collection<?> collection) {
      return collection.size();
    } else if (value instanceof Map<?, ?> map) {
      return map.size();
    }
    return value.getClass().isArray() ? Array.getLength(value) : -1;
  }
}
