package dev.ductile.effects;

import static java.util.Objects.requireNonNull;

import dev.ductile.Subscription;
import dev.ductile.internal.Log;
import dev.ductile.internal.Stages;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What an effect is given, and all that must be let go of when its task is over. */
@SuppressWarnings({
  "FutureReturnValueIgnored", // The callbacks here only let go, and cannot fail.
  "CollectionUndefinedEquality" // The futures are our own, and equal only to themselves.
})
final class RunningTask<S, A> implements Task<S, A> {
  private enum Phase {
    RUNNING,
    ENDED,
    CANCELLED
  }

  private static final String CLEANUP_FAILED = "A task's onCancel cleanup failed.";

  private final Router<S, A> router;
  private final Threads threads;
  private final BooleanSupplier ruleAllows;

  // Written under the router's monitor. A task that has ended can be silenced, but not cancelled.
  private volatile Phase phase = Phase.RUNNING;
  private volatile boolean silenced;

  // Guarded by the router.
  private final Set<CompletableFuture<?>> futures = new LinkedHashSet<>();
  private final List<Runnable> cleanups = new ArrayList<>();
  private @Nullable CompletionStage<?> stage;

  RunningTask(Router<S, A> router, BooleanSupplier ruleAllows) {
    this.router = router;
    this.threads = router.threads();
    this.ruleAllows = ruleAllows;
  }

  boolean isRunning() {
    return phase == Phase.RUNNING;
  }

  @Override
  public boolean isCancelled() {
    return phase == Phase.CANCELLED;
  }

  boolean mayDispatch() {
    return !silenced && ruleAllows.getAsBoolean();
  }

  @Override
  public void dispatch(A action) {
    requireNonNull(action, "action");
    if (mayDispatch()) {
      router.gate().dispatchIf(this::mayDispatch, action);
    }
  }

  @Override
  public S getState() {
    return router.gate().getState();
  }

  @Override
  public CompletableFuture<@Nullable Void> delay(Duration duration) {
    requireNonNull(duration, "duration");
    return this.<@Nullable Void>open(
        future -> {
          Future<?> timer = threads.after(duration, () -> ifRunning(() -> future.complete(null)));
          return () -> timer.cancel(false);
        });
  }

  @Override
  public <T extends A> CompletableFuture<T> next(Class<T> type) {
    requireNonNull(type, "type");
    return open(
        future ->
            router
                .waiters()
                .add(
                    type,
                    action ->
                        threads.soon(() -> ifRunning(() -> future.complete(type.cast(action))))));
  }

  @Override
  public <T extends @Nullable Object> CompletableFuture<T> blocking(Callable<T> work) {
    requireNonNull(work, "work");
    return this.<T>open(
        future -> {
          Future<?> job =
              threads.<T>blocking(
                  work,
                  result -> ifRunning(() -> future.complete(result)),
                  thrown -> ifRunning(() -> future.completeExceptionally(thrown)));
          return () -> job.cancel(true);
        });
  }

  /**
   * Returns a future that does not outlive this task.
   *
   * @param begin starts what completes it, and returns what stops that, however it is completed
   */
  private <T extends @Nullable Object> CompletableFuture<T> open(
      Function<CompletableFuture<T>, Subscription> begin) {
    CompletableFuture<T> future = new CompletableFuture<>();
    Subscription source;
    try {
      synchronized (router) {
        if (!isRunning()) {
          future.cancel(false);
          return future;
        }
        source = begin.apply(future);
        futures.add(future);
      }
    } catch (RuntimeException refused) {
      return Stages.<T>failed(refused);
    }
    future.whenComplete(
        (result, thrown) -> {
          source.close();
          synchronized (router) {
            futures.remove(future);
          }
        });
    return future;
  }

  /** The future of a cancelled task must end as cancelled, even if its value comes first. */
  private void ifRunning(Runnable completion) {
    // Under the monitor, to wait for an action that is just being routed: it may cancel this task.
    synchronized (router) {
      if (!isRunning()) {
        return;
      }
    }
    completion.run();
  }

  @Override
  public void onCancel(Runnable cleanup) {
    requireNonNull(cleanup, "cleanup");
    synchronized (router) {
      if (isRunning()) {
        cleanups.add(cleanup);
        return;
      }
    }
    if (isCancelled()) {
      threads.outsideStoreLock(() -> Log.attempt(CLEANUP_FAILED, cleanup));
    }
  }

  void runsUntil(CompletionStage<?> returned) {
    synchronized (router) {
      if (isRunning()) {
        stage = returned;
        return;
      }
    }
    Stages.cancel(returned);
  }

  /** Ends the task because its stage has completed. Returns false if it was over already. */
  boolean end() {
    List<Runnable> release = new ArrayList<>();
    synchronized (router) {
      if (!isRunning()) {
        return false;
      }
      stage = null;
      cleanups.clear();
      stop(Phase.ENDED, release::add);
    }
    release.forEach(threads::outsideStoreLock);
    return true;
  }

  /** Called under the router's monitor. */
  void cancel(Executor releaser) {
    silenced = true;
    if (isRunning()) {
      stop(Phase.CANCELLED, releaser);
    }
  }

  private void stop(Phase last, Executor releaser) {
    phase = last;
    if (stage == null && futures.isEmpty() && cleanups.isEmpty()) {
      return;
    }
    CompletionStage<?> returned = stage;
    List<CompletableFuture<?>> open = List.copyOf(futures);
    List<Runnable> due = List.copyOf(cleanups);
    stage = null;
    futures.clear();
    cleanups.clear();
    releaser.execute(
        () -> {
          // The stage first, or a future that it depends on would fail it instead.
          Stages.cancel(returned);
          open.forEach(Stages::cancel);
          due.forEach(cleanup -> Log.attempt(CLEANUP_FAILED, cleanup));
        });
  }
}
