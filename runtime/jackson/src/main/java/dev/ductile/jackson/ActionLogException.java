package dev.ductile.jackson;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A line of an action log is damaged, or could not be reduced. */
public final class ActionLogException extends IOException {
  private static final long serialVersionUID = 1L;

  private final long line;

  ActionLogException(long line, @Nullable String problem, @Nullable Throwable cause) {
    super("Line " + line + ": " + problem, cause);
    this.line = line;
  }

  /** Returns the number of the line, counting from 1. */
  public long line() {
    return line;
  }
}
