package dev.ductile;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The calls of {@link AsyncAction#startLatest}. A round dispatches the newest call's outcome, so
 * one that was too late to cancel has landed before that.
 */
final class LatestCalls extends Rounds {
  /** Paging through a cache is a long chain of replies that are there at once, and no loop. */
  private static final int MAX_CHAINED_CALLS = 1_000_000;

  private final AtomicReference<@Nullable AsyncCall<?>> latest = new AtomicReference<>();

  void replaceWith(AsyncCall<?> call) {
    AsyncCall<?> replaced = latest.getAndSet(call);
    if (replaced != null) {
      replaced.cancel();
    }
  }

  @Override
  @Nullable Throwable round(@Nullable Throwable failure) {
    AsyncCall<?> call = latest.get();
    if (call != null) {
      call.report();
    }
    return failure;
  }

  @Override
  int maxFeedbackRounds() {
    return MAX_CHAINED_CALLS;
  }

  @Override
  Throwable stopped(IllegalStateException loop) {
    AsyncCall<?> call = latest.get();
    if (call != null) {
      call.abandon(loop);
    }
    return loop;
  }
}
