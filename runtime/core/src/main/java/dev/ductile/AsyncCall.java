package dev.ductile;

import static java.util.Objects.requireNonNull;

import java.lang.System.Logger.Level;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of an {@link AsyncAction}. It holds no lock while it dispatches, so cannot deadlock. */
@SuppressWarnings("FutureReturnValueIgnored") // The callbacks here handle their own failures.
final class AsyncCall<T extends @Nullable Object> implements AsyncAction.Call {
  private final Runnable pending;
  private final Consumer<T> success;
  private final Consumer<Throwable> failure;

  /** Set by whichever comes first, the outcome or a cancellation. */
  private final AtomicBoolean decided = new AtomicBoolean();

  private final CompletableFuture<@Nullable Void> done = new CompletableFuture<>();

  /** Completes when neither this call nor any that it replaced will dispatch again. */
  private final CompletableFuture<@Nullable Void> quiet = new CompletableFuture<>();

  private volatile @Nullable CompletionStage<? extends T> stage;

  AsyncCall(Runnable pending, Consumer<T> success, Consumer<Throwable> failure) {
    this.pending = pending;
    this.success = success;
    this.failure = failure;
  }

  void start(
      Supplier<? extends CompletionStage<? extends T>> work, @Nullable AsyncCall<T> replaced) {
    CompletableFuture<?> turn =
        replaced == null ? CompletableFuture.completedFuture(true) : replaced.quiet;
    try {
      if (replaced != null) {
        replaced.cancel();
      }
      if (!decided.get()) {
        pending.run();
      }
    } catch (Throwable thrown) {
      decided.set(true);
      done.completeExceptionally(thrown);
      throw thrown;
    } finally {
      turn.thenRun(() -> done.whenComplete((nothing, thrown) -> quiet.complete(null)));
    }
    if (decided.get()) {
      return;
    }
    CompletionStage<? extends T> started = begin(work);
    stage = started;
    if (done.isCancelled()) {
      cancelStage();
    }
    // A replaced call that was too late to cancel may be dispatching right now, so wait for it.
    started.whenComplete((value, thrown) -> turn.thenRun(() -> report(value, thrown)));
  }

  private CompletionStage<? extends T> begin(
      Supplier<? extends CompletionStage<? extends T>> work) {
    try {
      return requireNonNull(work.get(), "The work returned null instead of a CompletionStage.");
    } catch (Throwable thrown) {
      return CompletableFuture.failedFuture(thrown);
    }
  }

  private void report(T value, @Nullable Throwable thrown) {
    if (!decided.compareAndSet(false, true)) {
      return;
    }
    try {
      if (thrown == null) {
        success.accept(value);
      } else {
        failure.accept(realCause(thrown));
      }
      done.complete(null);
    } catch (Throwable bug) {
      // The request did not fail, so no failure action follows. Few callers look at done().
      logFailedDispatch(bug);
      done.completeExceptionally(bug);
    }
  }

  static void logFailedDispatch(Throwable thrown) {
    System.getLogger("dev.ductile").log(Level.ERROR, "Dispatching an async action failed.", thrown);
  }

  private static Throwable realCause(Throwable thrown) {
    boolean wrapper = thrown instanceof CompletionException || thrown instanceof ExecutionException;
    Throwable cause = thrown.getCause();
    return wrapper && cause != null ? realCause(cause) : thrown;
  }

  @Override
  public boolean cancel() {
    if (!decided.compareAndSet(false, true)) {
      return false;
    }
    done.cancel(false);
    cancelStage();
    return true;
  }

  private void cancelStage() {
    try {
      if (stage instanceof Future<?> future) {
        future.cancel(true);
      }
    } catch (UnsupportedOperationException ignored) {
      // A minimal stage cannot be cancelled. Its outcome is dropped all the same.
    }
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
