package dev.ductile.internal;

import org.jspecify.annotations.Nullable;

/**
 * The logger {@code dev.ductile}, for what has no caller to be thrown to. Logging never throws, so
 * neither a broken handler nor a full heap can stop the work that reports a failure.
 */
@SuppressWarnings("exports")
public final class Log {
  /** The levels that Ductile uses, by their names in {@code System.Logger}. */
  public enum Severity {
    DEBUG,
    INFO,
    WARNING,
    ERROR
  }

  /** A logging library. */
  interface Backend {
    boolean isOn(Severity severity);

    void log(Severity severity, String message, @Nullable Throwable cause);
  }

  static final String NAME = "dev.ductile";

  // Found on first use, not in a static initializer, which would stay broken after one failure.
  private static volatile @Nullable Backend backend;

  private Log() {}

  /** Logs a warning. */
  public static void warning(String message) {
    write(Severity.WARNING, message, null);
  }

  /** Logs {@code failure} as an error, unless it is null. */
  public static void failure(String what, @Nullable Throwable failure) {
    if (failure != null) {
      write(Severity.ERROR, what, failure);
    }
  }

  /** Runs {@code work}, and logs whatever it throws. */
  public static void attempt(String whatFailed, Runnable work) {
    try {
      work.run();
    } catch (Throwable thrown) {
      failure(whatFailed, thrown);
    }
  }

  /** Returns whether messages of this severity go anywhere. */
  public static boolean isOn(Severity severity) {
    return backend().isOn(severity);
  }

  /** Logs a message. Returns false if the logger failed. */
  public static boolean write(Severity severity, String message, @Nullable Throwable cause) {
    try {
      backend().log(severity, message, cause);
      return true;
    } catch (Throwable nowhereToSaySo) {
      return false;
    }
  }

  private static Backend backend() {
    Backend found = backend;
    if (found == null) {
      try {
        found = SystemLogging.backend();
      } catch (NoClassDefFoundError | NoSuchMethodError onAndroid) {
        found = UtilLogging.backend();
      }
      backend = found;
    }
    return found;
  }
}
