package dev.ductile.internal;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Logs through {@code java.util.logging}, which Android has. */
final class UtilLogging implements Log.Backend {
  private final Logger logger = Logger.getLogger(Log.NAME);

  static Log.Backend backend() {
    return new UtilLogging();
  }

  @Override
  public boolean isOn(Log.Severity severity) {
    return logger.isLoggable(levelOf(severity));
  }

  @Override
  public void log(Log.Severity severity, String message, @Nullable Throwable cause) {
    logger.log(levelOf(severity), message, cause);
  }

  private static Level levelOf(Log.Severity severity) {
    return switch (severity) {
      case DEBUG -> Level.FINE;
      case INFO -> Level.INFO;
      case WARNING -> Level.WARNING;
      case ERROR -> Level.SEVERE;
    };
  }
}
