package dev.ductile.internal;

import org.jspecify.annotations.Nullable;

/** Logs through {@link System.Logger}. */
@BeyondAndroid
@SuppressWarnings("EnumOrdinal")
final class SystemLogging implements Log.Backend {
  private final System.Logger logger = System.getLogger(Log.NAME);
  private final System.Logger.Level[] levels = {
    System.Logger.Level.DEBUG,
    System.Logger.Level.INFO,
    System.Logger.Level.WARNING,
    System.Logger.Level.ERROR
  };

  static Log.Backend backend() {
    return new SystemLogging();
  }

  @Override
  public boolean isOn(Log.Severity severity) {
    return logger.isLoggable(levels[severity.ordinal()]);
  }

  @Override
  public void log(Log.Severity severity, String message, @Nullable Throwable cause) {
    logger.log(levels[severity.ordinal()], message, cause);
  }
}
