package dev.ductile;

import static java.util.Objects.requireNonNull;

import dev.ductile.internal.Log;
import dev.ductile.internal.Stages;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of an {@link AsyncAction}. It holds no lock while it dispatches, so cannot deadlock. */
@SuppressWarnings("FutureReturnValueIgnored") // The callbacks here handle their own failures.
final class AsyncCall<T extends @Nullable Object> implements AsyncAction.Call {
  static final String DISPATCH_FAILED = "Dispatching an async action failed.";

  private final Runnable pending;
  private final Consumer<T> success;
  private final Consumer<Throwable> failure;

  /** Set by whichever comes first, the outcome or a cancellation. */
  private final AtomicBoolean decided = new AtomicBoolean();

  private final CompletableFuture<@Nullable Void> done = new CompletableFuture<>();
  private volatile @Nullable CompletionStage<? extends T> stage;
  private volatile @Nullable Runnable outcome;

  AsyncCall(Runnable pending, Consumer<T> success, Consumer<Throwable> failure) {
    this.pending = pending;
    this.success = success;
    this.failure = failure;
  }

  /**
   * Dispatches the pending action, and starts the work.
   *
   * @param onOutcome has {@link #report} called, now or when it is this call's turn
   */
  void start(Supplier<? extends CompletionStage<? extends T>> work, Runnable onOutcome) {
    if (decided.get()) {
      return;
    }
    LastFailure.forget();
    Throwable thrown = Failures.attempt(pending, null);
    // Once the state says "loading", only an outcome ends that, whatever a listener made of it.
    if (thrown != null && !LastFailure.cameAfterReducing()) {
      abandon(thrown);
    } else if (!decided.get()) {
      follow(begin(work), onOutcome);
    }
    Failures.throwIfAny(thrown);
  }

  private void follow(CompletionStage<? extends T> started, Runnable onOutcome) {
    stage = started;
    if (done.isCancelled()) {
      Stages.cancel(stage);
    }
    BiConsumer<T, @Nullable Throwable> arrive =
        (value, thrown) -> {
          outcome =
              thrown == null
                  ? () -> success.accept(value)
                  : () -> failure.accept(Stages.realCause(thrown));
          // A stage would swallow what its callback throws.
          Log.failure(DISPATCH_FAILED, Failures.attempt(onOutcome, null));
        };
    try {
      started.whenComplete(arrive);
    } catch (RuntimeException broken) {
      Stages.<T>failed(broken).whenComplete(arrive);
    }
  }

  private CompletionStage<? extends T> begin(
      Supplier<? extends CompletionStage<? extends T>> work) {
    try {
      return requireNonNull(work.get(), "The work returned null instead of a CompletionStage.");
    } catch (Throwable thrown) {
      return Stages.<T>failed(thrown);
    }
  }

  /** Dispatches the outcome, if it has come and is still wanted. */
  void report() {
    Runnable arrived = outcome;
    if (arrived == null || !decided.compareAndSet(false, true)) {
      return;
    }
    outcome = null;
    stage = null;
    try {
      arrived.run();
      done.complete(null);
    } catch (Throwable bug) {
      // The request did not fail, so no failure action follows. Few callers look at done().
      Log.failure(DISPATCH_FAILED, bug);
      done.completeExceptionally(bug);
    }
  }

  /** Ends the call without an outcome. */
  void abandon(Throwable cause) {
    if (decided.compareAndSet(false, true)) {
      done.completeExceptionally(cause);
    }
  }

  @Override
  public boolean cancel() {
    if (!decided.compareAndSet(false, true)) {
      return false;
    }
    done.cancel(false);
    Stages.cancel(stage);
    return true;
  }

  @Override
  public CompletableFuture<@Nullable Void> done() {
    // Not copy(), which would wrap a cancellation in another exception.
    CompletableFuture<@Nullable Void> view = new CompletableFuture<>();
    done.whenComplete(
        (nothing, thrown) -> {
          if (thrown == null) {
            view.complete(null);
          } else {
            view.completeExceptionally(thrown);
          }
        });
    return view;
  }
}
