package dev.ductile.jackson.internal.state;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.ductile.internal.Log;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A follower's thread. It decides when to save, and delivers the outcomes with no lock held. */
final class SavingThread {
  interface Saver {
    Follower.Result save(boolean retryIsDue);
  }

  /** Waking the thread costs as much as many dispatches, so it rests between rounds. */
  private static final long REST_NANOS = MILLISECONDS.toNanos(20);

  private static final long FIRST_RETRY_NANOS = MILLISECONDS.toNanos(500);
  private static final long LAST_RETRY_NANOS = SECONDS.toNanos(30);
  private static final long FOREVER = Long.MAX_VALUE;

  private final Path file;
  private final Policy policy;
  private final Saver saver;
  private final Thread thread;
  private final Queue<Optional<Throwable>> outcomes = new ConcurrentLinkedQueue<>();
  private volatile boolean woken = true;
  private volatile boolean finished;

  // Used only on the thread.
  private long roundStart = System.nanoTime();
  private long pauseNanos;
  private long failedAt;
  private long retryNanos = FOREVER;
  private @Nullable String loggedFailure;

  SavingThread(Path file, Policy policy, Saver saver) {
    this.file = file;
    this.policy = policy;
    this.saver = saver;
    this.thread = new Thread(this::run, "ductile-save " + file.getFileName());
    thread.setDaemon(true);
  }

  void start() {
    thread.start();
  }

  void wake() {
    if (!woken) {
      woken = true;
      LockSupport.unpark(thread);
    }
  }

  void report(Optional<Throwable> outcome) {
    outcomes.add(outcome);
    LockSupport.unpark(thread);
  }

  void finish() {
    finished = true;
    LockSupport.unpark(thread);
  }

  private void run() {
    while (!finished || !outcomes.isEmpty()) {
      try {
        step();
      } catch (Throwable heapIsFull) {
        // Only closing ends the saving. Nothing here may take memory, not even to link a call.
        woken = true;
        pauseNanos = pauseNanos > FIRST_RETRY_NANOS ? pauseNanos : FIRST_RETRY_NANOS;
      }
    }
  }

  private void step() {
    Optional<Throwable> outcome = outcomes.poll();
    if (outcome != null) {
      deliver(outcome);
    }
    long now = System.nanoTime();
    long untilRetry = retryNanos == FOREVER ? FOREVER : retryNanos - (now - failedAt);
    long untilRound = Math.max(pauseNanos - (now - roundStart), woken ? 0 : untilRetry);
    if (untilRound <= 0) {
      round(now, untilRetry <= 0 || retryNanos == FOREVER);
    } else if (!finished && outcomes.isEmpty()) {
      // An interrupt would make every wait end at once.
      Thread.interrupted();
      LockSupport.parkNanos(this, untilRound);
    }
  }

  private void round(long now, boolean retryIsDue) {
    // Before the state is read, so that no change goes unnoticed.
    woken = false;
    roundStart = now;
    Follower.Result result = saver.save(retryIsDue);
    boolean attempted = result == Follower.Result.SAVED || result == Follower.Result.FAILED;
    pauseNanos =
        Math.max(System.nanoTime() - now + REST_NANOS, attempted ? policy.intervalNanos() : 0);
    if (result == Follower.Result.NOTHING_TO_SAVE) {
      retryNanos = FOREVER;
    }
  }

  private void deliver(Optional<Throwable> outcome) {
    if (outcome.isPresent()) {
      failedAt = System.nanoTime();
      retryNanos =
          retryNanos == FOREVER ? FIRST_RETRY_NANOS : Math.min(2 * retryNanos, LAST_RETRY_NANOS);
      log(outcome.get());
    } else {
      retryNanos = FOREVER;
      loggedFailure = null;
    }
    Log.attempt(
        "The outcome of a save could not be handled.", () -> policy.outcome().accept(outcome));
  }

  /** Says each failure once in a row, since a full disk would fill the log too. */
  private void log(Throwable failure) {
    String text = failure.toString();
    if (!text.equals(loggedFailure)
        && Log.write(
            Log.Severity.WARNING, "The state is not saved in " + file + " yet. " + text, failure)) {
      loggedFailure = text;
    }
  }
}
