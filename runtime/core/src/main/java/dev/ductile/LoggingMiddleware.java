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

  /** Logs at {@code level}. While that level is off, no state is turned into text. */
  public static <S, A> Middleware<S, A> create(Logger logger, Level level) {
    requireNonNull(logger, "logger");
    requireNonNull(level, "level");
    return (store, action, next) -> {
      if (!logger.isLoggable(level)) {
        next.dispatch(action);
        return;
      }
      S previous = store.getState();
      try {
        next.dispatch(action);
      } catch (RuntimeException failure) {
        logger.log(level, entry(action, previous, "failed:   " + failure));
        throw failure;
      }
      logger.log(level, entry(action, previous, "next:     " + store.getState()));
    };
  }

  private static String entry(Object action, Object previous, String outcome) {
    return "action " + action + "\n  previous: " + previous + "\n  " + outcome;
  }
}
