package dev.ductile.jackson;

import org.jspecify.annotations.Nullable;

/** An action cannot be read from JSON or written as JSON. The message names the cause. */
public final class ActionJsonException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  ActionJsonException(String message) {
    super(message);
  }

  ActionJsonException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
