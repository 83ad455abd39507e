package dev.ductile.samples.shell;

/** Ends an app with a message for the user, and no stack trace. */
@SuppressWarnings("serial")
public final class Failure extends RuntimeException {
  public Failure(String message, Throwable cause) {
    super(message, cause);
  }
}
