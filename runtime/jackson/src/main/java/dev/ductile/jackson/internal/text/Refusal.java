package dev.ductile.jackson.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * A text or a value cannot be converted. The message is for users, and the public classes throw it
 * again as their own kind of exception.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Refusal(String message) {
    this(message, null);
  }

  public Refusal(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
