package dev.ductile;

import org.jspecify.annotations.Nullable;

/** Carries exceptions past the callbacks that must still run. */
final class Failures {
  private Failures() {}

  /** Returns the first failure, with the later one suppressed in it. */
  static Throwable combine(@Nullable Throwable first, Throwable later) {
    if (first == null) {
      return later;
    }
    if (first != later) {
      first.addSuppressed(later);
    }
    return first;
  }

  /** Runs a task. Returns {@code failure}, joined by the task's. */
  static @Nullable Throwable attempt(Runnable task, @Nullable Throwable failure) {
    try {
      task.run();
      return failure;
    } catch (Throwable thrown) {
      return combine(failure, thrown);
    }
  }

  /** Throws the failure as it is: code in other JVM languages can throw checked exceptions. */
  @SuppressWarnings("unchecked")
  static <T extends Throwable> void throwIfAny(@Nullable Throwable failure) throws T {
    if (failure != null) {
      throw (T) failure;
    }
  }
}
