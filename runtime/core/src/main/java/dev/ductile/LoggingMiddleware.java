package dev.ductile;

import static java.util.Objects.requireNonNull;

import dev.ductile.internal.BeyondAndroid;
import dev.ductile.internal.Log;
import dev.ductile.internal.Texts;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Logs each action with the state before and after it. Each of the three is cut after 10,000
 * characters.
 */
public final class LoggingMiddleware {
  private static final int MAX_CHARACTERS = 10_000;

  private LoggingMiddleware() {}

  /**
   * Logs at {@code INFO} to the {@link Logger} named {@code dev.ductile}. On Android, that is the
   * logger of {@code java.util.logging}.
   */
  public static <S, A> Middleware<S, A> create() {
    return logging(
        () -> Log.isOn(Log.Severity.INFO), text -> Log.write(Log.Severity.INFO, text, null));
  }

  /**
   * Logs at {@code level}. While that level is off, no state is turned into text. Neither a value
   * that cannot be printed nor a logger that fails changes what {@code dispatch} does.
   */
  @BeyondAndroid
  public static <S, A> Middleware<S, A> create(Logger logger, Level level) {
    var target = new SystemLogger(requireNonNull(logger, "logger"), requireNonNull(level, "level"));
    return logging(target::isOn, target::log);
  }

  @BeyondAndroid
  private record SystemLogger(Logger logger, Level level) {
    boolean isOn() {
      return logger.isLoggable(level);
    }

    void log(String text) {
      logger.log(level, text);
    }
  }

  private static <S, A> Middleware<S, A> logging(BooleanSupplier isOn, Consumer<String> logger) {
    return (store, action, next) -> {
      S previous = store.getState();
      try {
        next.dispatch(action);
      } catch (Throwable failure) {
        log(isOn, logger, action, previous, "failed:   ", failure);
        throw failure;
      }
      log(isOn, logger, action, previous, "next:     ", store.getState());
    };
  }

  private static void log(
      BooleanSupplier isOn,
      Consumer<String> logger,
      Object action,
      Object previous,
      String label,
      Object outcome) {
    try {
      if (isOn.getAsBoolean()) {
        logger.accept(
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
      return Texts.cut(String.valueOf(value), MAX_CHARACTERS);
    } catch (Throwable thrown) {
      return "<"
          + value.getClass().getName()
          + ": toString threw "
          + thrown.getClass().getName()
          + ">";
    }
  }
}
