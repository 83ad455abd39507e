package dev.ductile;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Repeats an {@link AsyncAction}, each time a fixed delay after the last outcome. */
final class Polling<T extends @Nullable Object> implements Subscription, Runnable {
  private final AsyncAction<T> action;
  private final Supplier<? extends CompletionStage<? extends T>> work;
  private final Executor afterInterval;
  private volatile boolean closed;
  private volatile @Nullable AsyncCall<T> current;

  Polling(
      AsyncAction<T> action,
      Supplier<? extends CompletionStage<? extends T>> work,
      long intervalNanos) {
    this.action = action;
    this.work = work;
    // The JDK's timer and default pool run on daemon threads.
    this.afterInterval = CompletableFuture.delayedExecutor(intervalNanos, NANOSECONDS);
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Every outcome leads to the next round.
  public void run() {
    AsyncCall<T> call = action.newCall();
    // Published before the check, so that close() either sees this call or is seen here.
    current = call;
    if (closed) {
      return;
    }
    try {
      call.start(work, null);
    } catch (RuntimeException thrown) {
      AsyncCall.logFailedDispatch(thrown);
    }
    call.done()
        .whenComplete(
            (nothing, thrown) -> {
              if (!closed) {
                afterInterval.execute(this);
              }
            });
  }

  @Override
  public void close() {
    closed = true;
    AsyncCall<T> call = current;
    if (call != null) {
      call.cancel();
    }
  }
}
