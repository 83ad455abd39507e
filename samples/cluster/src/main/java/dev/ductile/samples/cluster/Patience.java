package dev.ductile.samples.cluster;

import java.time.Duration;

/** Ends a wait that has made no progress for two minutes. */
final class Patience {
  private static final Duration LIMIT = Duration.ofMinutes(2);

  private final String awaited;
  private long lastProgress;
  private long since = System.nanoTime();

  Patience(String awaited) {
    this.awaited = awaited;
  }

  void check(long progress) {
    if (progress != lastProgress) {
      lastProgress = progress;
      since = System.nanoTime();
    } else if (System.nanoTime() - since > LIMIT.toNanos()) {
      throw new Failure("Gave up waiting for " + awaited + ": nothing came for two minutes.");
    }
  }
}
