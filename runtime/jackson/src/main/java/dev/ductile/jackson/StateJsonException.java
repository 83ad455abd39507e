package dev.ductile.jackson;

import org.jspecify.annotations.Nullable;

/** A state cannot be read from JSON, or would not come back equal. The message names the cause. */
public final class StateJsonException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  StateJsonException(String message) {
    super(message);
  }

  StateJsonException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
