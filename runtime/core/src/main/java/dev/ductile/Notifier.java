package dev.ductile;

import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Calls a store's listeners from one thread at a time. A dispatch that finds a notification under
 * way leaves a mark instead of waiting, and the notifying thread goes round again.
 */
final class Notifier<S> {
  /** Far more than any chain of listeners that settles, yet reached within milliseconds. */
  static final int MAX_FEEDBACK_ROUNDS = 10_000;

  private static final int IDLE = 0;
  private static final int NOTIFYING = 1;
  private static final int CHANGED_BY_LISTENER = 2;
  private static final int CHANGED_ELSEWHERE = 4;

  private final StateSource<S> source;
  private final Callbacks<Consumer<? super S>> listeners = new Callbacks<>();
  private final AtomicInteger status = new AtomicInteger(IDLE);

  // Guarded by the store's lock. An id, so that a finished thread is not kept from collection.
  private long notifyingThread;

  Notifier(StateSource<S> source) {
    this.source = source;
  }

  Subscription subscribe(Consumer<? super S> listener) {
    return listeners.add(listener);
  }

  /** Called under the store's lock after a change. If true, the caller must {@link #deliver}. */
  boolean claim() {
    if (hasNoListener()) {
      return false;
    }
    long thread = Thread.currentThread().getId();
    for (int seen = status.get(); seen != IDLE; seen = status.get()) {
      int mark = thread == notifyingThread ? CHANGED_BY_LISTENER : CHANGED_ELSEWHERE;
      // Even if the mark is there: this write is what shows the new state to the notifying thread.
      if (status.compareAndSet(seen, seen | mark)) {
        return false;
      }
    }
    // Only the lock's holder leaves IDLE, so this needs no atomic instruction.
    status.setRelease(NOTIFYING);
    notifyingThread = thread;
    return true;
  }

  /** Looks again after a fence, or one that subscribes just now could miss the new state. */
  private boolean hasNoListener() {
    if (listeners.snapshot().length > 0) {
      return false;
    }
    VarHandle.fullFence();
    return listeners.snapshot().length == 0;
  }

  /** Notifies until listeners have the last state. Returns {@code failure}, joined by theirs. */
  @Nullable Throwable deliver(@Nullable Throwable failure) {
    int feedbackRounds = 0;
    while (true) {
      failure = notifyOnce(failure);
      if (status.compareAndSet(NOTIFYING, IDLE)) {
        return failure;
      }
      // Listeners that answer other threads' actions are busy, not looping.
      boolean elsewhere = (status.getAndSet(NOTIFYING) & CHANGED_ELSEWHERE) != 0;
      feedbackRounds = elsewhere ? 0 : feedbackRounds + 1;
      if (feedbackRounds > MAX_FEEDBACK_ROUNDS && status.compareAndSet(NOTIFYING, IDLE)) {
        IllegalStateException loop = endlessLoop();
        return failure == null ? loop : Failures.combine(loop, failure);
      }
    }
  }

  private @Nullable Throwable notifyOnce(@Nullable Throwable failure) {
    var round = listeners.snapshot();
    S state = source.getState();
    for (var listener : round) {
      try {
        if (listener.isOpen()) {
          listener.callback().accept(state);
        }
      } catch (Throwable thrown) {
        failure = Failures.combine(failure, thrown);
      }
    }
    return failure;
  }

  static IllegalStateException endlessLoop() {
    return new IllegalStateException(
        "A listener is dispatching in an endless loop: more than "
            + MAX_FEEDBACK_ROUNDS
            + " notifications in a row each caused another. Dispatch from a listener only on a"
            + " condition that the action ends.");
  }
}
