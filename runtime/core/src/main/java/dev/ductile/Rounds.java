package dev.ductile;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.ductile.internal.Daemons;
import dev.ductile.internal.Log;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * Work that runs on one thread at a time, and never inside itself. Whoever asks for it while it
 * runs leaves a mark instead of waiting, and the running thread goes round again.
 */
abstract class Rounds {
  /** Far more than any chain of listeners that settles, yet reached within milliseconds. */
  private static final int MAX_FEEDBACK_ROUNDS = 10_000;

  /** How long a thread works for others. A user notices a window that freezes for longer. */
  private static final long PATIENCE_NANOS = MILLISECONDS.toNanos(100);

  private static final int IDLE = 0;
  private static final int RUNNING = 1;
  private static final int ASKED_BY_ITSELF = 2;
  private static final int ASKED_ELSEWHERE = 4;

  /** A round is due, and the first thread to come may run it. */
  private static final int VACANT = 8;

  private static final AtomicIntegerFieldUpdater<Rounds> STATUS =
      AtomicIntegerFieldUpdater.newUpdater(Rounds.class, "status");

  private volatile int status;

  // An id, so that a finished thread is not kept from collection. A stale one miscounts one round.
  private long runningThread;

  /** Does the work once. Returns {@code failure}, joined by any of its own. */
  abstract @Nullable Throwable round(@Nullable Throwable failure);

  /** Returns how many rounds in a row may each ask for another. */
  int maxFeedbackRounds() {
    return MAX_FEEDBACK_ROUNDS;
  }

  /** Hears of an endless loop that is being stopped. Returns what the running thread throws. */
  @Nullable Throwable stopped(IllegalStateException loop) {
    return loop;
  }

  /** Has a round run, here and now unless one is under way. */
  final void ask() {
    if (claim(false)) {
      Failures.throwIfAny(run(null));
    }
  }

  /**
   * Asks for a round. If true, the caller must {@link #run}.
   *
   * @param underLock whether all callers hold one lock, which saves an atomic instruction
   */
  final boolean claim(boolean underLock) {
    long thread = Thread.currentThread().getId();
    while (true) {
      int seen = status;
      if (seen == IDLE && underLock) {
        STATUS.lazySet(this, RUNNING);
        break;
      } else if (seen == IDLE || seen == VACANT) {
        if (STATUS.compareAndSet(this, seen, RUNNING)) {
          break;
        }
      } else {
        // Even if the mark is there: this write is what shows the change to the running thread.
        int mark = thread == runningThread ? ASKED_BY_ITSELF : ASKED_ELSEWHERE;
        if (STATUS.compareAndSet(this, seen, seen | mark)) {
          return false;
        }
      }
    }
    runningThread = thread;
    return true;
  }

  /** Runs rounds until none is asked for. Returns {@code failure}, joined by theirs. */
  final @Nullable Throwable run(@Nullable Throwable failure) {
    try {
      failure = round(failure);
      return finish() ? failure : runAgain(failure);
    } catch (Throwable overflow) {
      // No method call here, since the stack may be full. Later rounds must not be shut out.
      status = IDLE;
      throw overflow;
    }
  }

  private boolean finish() {
    return STATUS.compareAndSet(this, RUNNING, IDLE);
  }

  private @Nullable Throwable runAgain(@Nullable Throwable failure) {
    long start = System.nanoTime();
    int feedbackRounds = 0;
    do {
      // Listeners that answer other threads' actions are busy, not looping.
      boolean elsewhere = (STATUS.getAndSet(this, RUNNING) & ASKED_ELSEWHERE) != 0;
      feedbackRounds = elsewhere ? 0 : feedbackRounds + 1;
      if (elsewhere && System.nanoTime() - start > PATIENCE_NANOS) {
        return handOver(failure);
      } else if (feedbackRounds <= maxFeedbackRounds()) {
        failure = round(failure);
      } else {
        Throwable loop = stopped(endlessLoop());
        failure = failure == null ? loop : Failures.combine(loop, failure);
      }
    } while (!finish());
    return failure;
  }

  private @Nullable Throwable handOver(@Nullable Throwable failure) {
    Thread helper = Daemons.named("ductile-notifier").newThread(this::takeOver);
    runningThread = 0;
    status = VACANT;
    try {
      helper.start();
      return failure;
    } catch (OutOfMemoryError noThread) {
      return Failures.combine(failure, noThread);
    }
  }

  private void takeOver() {
    if (STATUS.compareAndSet(this, VACANT, RUNNING)) {
      runningThread = Thread.currentThread().getId();
      Log.failure("A listener failed.", run(null));
    }
  }

  private IllegalStateException endlessLoop() {
    return new IllegalStateException(
        "A listener is dispatching in an endless loop: more than "
            + maxFeedbackRounds()
            + " notifications in a row each caused another. Dispatch from a listener only on a"
            + " condition that the action ends.");
  }
}
