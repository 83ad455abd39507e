package dev.ductile.kafka;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Spares a busy key the parsing of its stored state, which is a quarter of an action's cost. The
 * store alone says what a state is: a copy counts only if it was read from the very same bytes.
 * Safe across threads.
 */
final class ParsedStates<S> {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Parsed<S>(byte[] json, S state) {}

  /** Of the same order as Kafka's own cache. */
  static final int MAX_BYTES = 4_000_000;

  private static final int ENTRY_BYTES = 100;

  private final Map<String, Parsed<S>> oldestFirst = new LinkedHashMap<>();
  private long bytes;

  /** Hands a copy out only once, since a reducer may change what it is given, and then throw. */
  synchronized @Nullable S take(String key, byte[] json) {
    Parsed<S> parsed = remove(key);
    return parsed != null && Arrays.equals(parsed.json(), json) ? parsed.state() : null;
  }

  /** Takes a state that was read from {@code json}, and that nothing else refers to. */
  synchronized void keep(String key, byte[] json, S state) {
    remove(key);
    oldestFirst.put(key, new Parsed<>(json, state));
    bytes += weight(key, json);
    while (bytes > MAX_BYTES) {
      remove(oldestFirst.keySet().iterator().next());
    }
  }

  synchronized void forget(String key) {
    remove(key);
  }

  private @Nullable Parsed<S> remove(String key) {
    Parsed<S> parsed = oldestFirst.remove(key);
    if (parsed != null) {
      bytes -= weight(key, parsed.json());
    }
    return parsed;
  }

  private static long weight(String key, byte[] json) {
    return (long) ENTRY_BYTES + key.length() + json.length;
  }
}
