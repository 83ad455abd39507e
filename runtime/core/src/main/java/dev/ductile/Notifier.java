package dev.ductile;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Calls a store's listeners. A round gives each of them the state that is current at its start. */
final class Notifier<S> extends Rounds {
  private final StateSource<S> source;
  private final Callbacks<Consumer<? super S>> listeners = new Callbacks<>();

  // Used only within a round.
  private @Nullable Queue<Runnable> afterListeners;

  Notifier(StateSource<S> source) {
    this.source = source;
  }

  Subscription subscribe(Consumer<? super S> listener) {
    return listeners.add(listener);
  }

  /** Lets a listener put something off until the others have seen this state. */
  void afterListeners(Runnable task) {
    if (afterListeners == null) {
      afterListeners = new ArrayDeque<>();
    }
    afterListeners.add(task);
  }

  @Override
  @Nullable Throwable round(@Nullable Throwable failure) {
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
    return afterListeners == null ? failure : runAll(afterListeners, failure);
  }

  private @Nullable Throwable runAll(Queue<Runnable> tasks, @Nullable Throwable failure) {
    afterListeners = null;
    for (Runnable task : tasks) {
      failure = Failures.attempt(task, failure);
    }
    return failure;
  }
}
