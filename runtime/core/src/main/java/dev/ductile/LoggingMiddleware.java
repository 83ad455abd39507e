package dev.ductile;

import static java.util.Objects.requireNonNull;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;

/** Logs each action with the state before and after it. */
public final class LoggingMiddleware {
  private LoggingMiddleware() {}

  /** Logs at {@code INFO} to the {@link Logger} named {@code dev.ductile}. */
  public static <S, A> Middleware<S, A> create() {
    return create(System.getLogger("dev.ductile"), Level.INFO);
  }

  /**
   * Logs at {@code level}. While that level is off, no state is turned into text. Neither a value
   * that cannot be printed nor a logger that fails changes what {@code dispatch} does.
   */
  public static <S, A> Middleware<S, A> create(Logger logger, Level level) {
    requireNonNull(logger, "logger");
    requireNonNull(level, "level");
    return (store, action, next) -> {
      S previous = store.getState();
      try {
        next.dispatch(action);
      } catch (Throwable failure) {
        log(logger, level, action, previous, "failed:   ", failure);
        throw failure;
      }
      log(logger, level, action, previous, "next:     ", store.getState());
    };
  }

  private static void log(
      Logger logger, Level level, Object action, Object previous, String label, Object outcome) {
    try {
      if (logger.isLoggable(level)) {
        logger.log(
            level,
            "action "
                + text(action)
                + "\n  previous: "
                + text(previous)
                + "\n  "
                + label
                + text(outcome));
      }
    } catch (Throwable ignored) {
      // The logger itself is broken, so there is nowhere to say so.
    }
  }

  private static String text(Object value) {
    try {
      return String.valueOf(value);
    } catch (Throwable thrown) {
      return "<"
          + value.getClass().getName()
          + ": toString threw "
          + thrown.getClass().getName()
          + ">";
    }
  }
}
