package dev.ductile.test;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds where two states differ, by paths such as {@code state.tickets["1"].issue}. */
final class Differences {
  /** How many characters are shown before the first that differs. */
  private static final int CONTEXT = 60;

  private final List<String> found = new ArrayList<>();

  private Differences() {}

  static List<String> between(Object expected, Object actual) {
    Differences differences = new Differences();
    differences.compare("state", expected, actual);
    return differences.found;
  }

  private void compare(String path, @Nullable Object expected, @Nullable Object actual) {
    if (Objects.deepEquals(expected, actual)) {
      return;
    }
    int before = found.size();
    if (expected instanceof Record && actual != null && expected.getClass() == actual.getClass()) {
      compareRecords(path, expected, actual);
    } else if (expected instanceof List<?> wanted
        && actual instanceof List<?> got
        && wanted.size() == got.size()) {
      for (int i = 0; i < wanted.size(); i++) {
        compare(path + "[" + i + "]", wanted.get(i), got.get(i));
      }
    } else if (expected instanceof Map<?, ?> wanted && actual instanceof Map<?, ?> got) {
      compareMaps(path, wanted, got);
    }
    if (found.size() == before) {
      found.add(path + ": " + mismatch(expected, actual));
    }
  }

  private static String mismatch(@Nullable Object expected, @Nullable Object actual) {
    String wanted = textOf(expected);
    String got = textOf(actual);
    if (wanted.equals(got)) {
      return "expected "
          + show(expected)
          + typeOf(expected)
          + " but was "
          + show(actual)
          + typeOf(actual);
    }
    // Long values are cut, so what is shown must start near their difference.
    boolean fits = Shown.part(wanted).equals(wanted) && Shown.part(got).equals(got);
    int start =
        fits ? 0 : Math.max(0, Arrays.mismatch(wanted.toCharArray(), got.toCharArray()) - CONTEXT);
    String skipped = start > 0 ? "..." : "";
    return "expected "
        + skipped
        + Shown.part(wanted.substring(start))
        + " but was "
        + skipped
        + Shown.part(got.substring(start));
  }

  private void compareRecords(String path, Object expected, Object actual) {
    for (RecordComponent component : expected.getClass().getRecordComponents()) {
      var accessor = component.getAccessor();
      // A record in a module that is not open to this one is reported whole.
      if (accessor.trySetAccessible()) {
        try {
          compare(
              path + "." + component.getName(), accessor.invoke(expected), accessor.invoke(actual));
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException("Cannot read " + path + "." + component.getName(), e);
        }
      }
    }
  }

  private void compareMaps(String path, Map<?, ?> expected, Map<?, ?> actual) {
    // A copy, since some maps throw when asked for null or a key of another type.
    Map<@Nullable Object, @Nullable Object> rest = new LinkedHashMap<>(actual);
    for (var entry : expected.entrySet()) {
      String at = path + "[" + show(entry.getKey()) + "]";
      if (rest.containsKey(entry.getKey())) {
        compare(at, entry.getValue(), rest.remove(entry.getKey()));
      } else {
        found.add(at + ": expected " + show(entry.getValue()) + " but was absent");
      }
    }
    rest.forEach(
        (key, value) -> found.add(path + "[" + show(key) + "]: unexpected " + show(value)));
  }

  private static String show(@Nullable Object value) {
    return Shown.part(textOf(value));
  }

  private static String textOf(@Nullable Object value) {
    String inBrackets = Arrays.deepToString(new @Nullable Object[] {value});
    String text = inBrackets.substring(1, inBrackets.length() - 1);
    return value instanceof String ? '"' + text + '"' : text;
  }

  private static String typeOf(@Nullable Object value) {
    return value == null
        ? ""
        : " ("
            + value.getClass().getSimpleName()
            + "@"
            + Integer.toHexString(System.identityHashCode(value))
            + ")";
  }
}
