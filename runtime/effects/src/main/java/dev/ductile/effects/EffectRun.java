package dev.ductile.effects;

import static java.util.Objects.requireNonNull;

import dev.ductile.internal.Log;
import dev.ductile.internal.Stages;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** One trigger's way from waiting to its outcome. The effect sees it as a {@link RunningTask}. */
@SuppressWarnings("FutureReturnValueIgnored") // The callback here handles its own failures.
final class EffectRun<S, A, T extends @Nullable Object> {
  private final ActiveRule<S, A, T> rule;
  private final Lane<S, A, T> lane;
  private final Router<S, A> router;
  private final T trigger;
  private final RunningTask<S, A> task;

  // Guarded by the router.
  private @Nullable Future<?> timer;

  EffectRun(ActiveRule<S, A, T> rule, Lane<S, A, T> lane, T trigger) {
    this.rule = rule;
    this.lane = lane;
    this.router = rule.spec().router();
    this.trigger = trigger;
    long generation = rule.generation();
    this.task = new RunningTask<>(router, () -> rule.generation() == generation);
  }

  /** True from the trigger until the stage completes or the task is cancelled. */
  boolean isRunning() {
    return task.isRunning();
  }

  /** Schedules the run's next step, which cancelling drops. Called under the router's monitor. */
  void after(Duration delay, Runnable step) {
    try {
      timer = router.threads().after(delay, step);
    } catch (RuntimeException refused) {
      router.threads().soon(() -> end(refused));
    }
  }

  void startSoon() {
    after(Duration.ZERO, this::start);
  }

  private void start() {
    synchronized (router) {
      if (!task.isRunning()) {
        return;
      }
      timer = null;
    }
    try {
      CompletionStage<?> stage = rule.startEffect(trigger, task);
      task.runsUntil(stage);
      stage.whenComplete((result, thrown) -> end(thrown));
    } catch (Throwable thrown) {
      end(thrown);
    }
  }

  private void end(@Nullable Throwable thrown) {
    if (!task.end()) {
      return;
    } else if (thrown == null) {
      leaveLane();
      return;
    }
    // It stays in its lane meanwhile, where a cancel still finds it and the next in order waits.
    router
        .threads()
        .outsideStoreLock(
            () -> {
              try {
                report(Stages.realCause(thrown));
              } finally {
                leaveLane();
              }
            });
  }

  private void report(Throwable cause) {
    RuleSpec<S, A, T> spec = rule.spec();
    var failureAction = spec.failureAction();
    if (failureAction == null) {
      Log.failure(
          "The effect " + spec.trigger() + " failed, and its rule has no onFailure.", cause);
    } else if (task.mayDispatch()) {
      try {
        task.dispatch(
            requireNonNull(
                failureAction.apply(trigger, cause),
                "onFailure returned null instead of an action."));
      } catch (Throwable thrown) {
        if (thrown != cause) {
          thrown.addSuppressed(cause);
        }
        Log.failure("Dispatching the onFailure action of " + spec.trigger() + " failed.", thrown);
      }
    }
  }

  private void leaveLane() {
    synchronized (router) {
      lane.ended(this);
    }
  }

  /** Called under the router's monitor. */
  void cancel(Executor releaser) {
    if (timer != null) {
      timer.cancel(false);
    }
    task.cancel(releaser);
  }
}
