package dev.ductile.internal;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Handles the stages that users' async work returns. */
@SuppressWarnings("exports")
public final class Stages {
  /** Causes can form a cycle. */
  private static final int MAX_WRAPPERS = 100;

  private Stages() {}

  /** Returns the failure without the exceptions that futures wrap around it. */
  public static Throwable realCause(Throwable thrown) {
    for (int i = 0; i < MAX_WRAPPERS; i++) {
      Throwable cause = thrown.getCause();
      if (cause == null
          || !(thrown instanceof CompletionException || thrown instanceof ExecutionException)) {
        break;
      }
      thrown = cause;
    }
    return thrown;
  }

  /** Returns a future that has failed. */
  public static <T extends @Nullable Object> CompletableFuture<T> failed(Throwable cause) {
    CompletableFuture<T> future = new CompletableFuture<>();
    future.completeExceptionally(cause);
    return future;
  }

  /** Returns a duration in nanoseconds, or the nearest number that fits. */
  public static long nanos(Duration duration) {
    try {
      return duration.toNanos();
    } catch (ArithmeticException centuries) {
      return duration.isNegative() ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
  }

  /** Cancels the stage if it can be cancelled. Never throws. */
  public static void cancel(@Nullable CompletionStage<?> stage) {
    try {
      if (stage instanceof Future<?> future) {
        future.cancel(true);
      }
    } catch (UnsupportedOperationException ignored) {
      // A minimal stage cannot be cancelled. Its outcome is dropped all the same.
    } catch (Throwable thrown) {
      // The work that replaces this one must still start.
      Log.failure("Cancelling async work failed.", thrown);
    }
  }
}
