package dev.ductile.kafka;

import org.jspecify.annotations.Nullable;

/** What a record led to, unless it changed nothing. */
@SuppressWarnings("ArrayRecordComponent") // Only passed on, and never compared.
sealed interface Outcome<S> {
  /** The JSON is null if the key is deleted. */
  record Changed<S>(S state, byte @Nullable [] json) implements Outcome<S> {}

  record Rejected<S>(byte @Nullable [] value, String reason) implements Outcome<S> {}
}
