package dev.ductile;

/**
 * Whether this thread's last failed dispatch had reduced its action all the same. The exception is
 * the user's own and cannot say so, and the store may stand behind any {@link Dispatcher}.
 */
final class LastFailure {
  private static final ThreadLocal<Boolean> REDUCED = ThreadLocal.withInitial(() -> false);

  private LastFailure() {}

  static void forget() {
    REDUCED.remove();
  }

  static void note(boolean reduced) {
    REDUCED.set(reduced);
  }

  static boolean cameAfterReducing() {
    return REDUCED.get();
  }
}
