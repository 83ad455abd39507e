package dev.ductile.effects;

import static com.google.common.truth.Truth.assertThat;

import dev.ductile.AsyncAction;
import dev.ductile.Subscription;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@SuppressWarnings("FutureReturnValueIgnored")
class TaskTest extends Fixture {
  private final List<String> events = new ArrayList<>();
  private Subscription rule;
  private Task<Integer, Object> task;

  @BeforeEach
  void startTask() {
    rule =
        effects
            .on(Go.class)
            .latest()
            .cancelOn(Stop.class)
            .onFailure((go, cause) -> "failed")
            .run(this::hold);
    go("a");
    task = tasks.get("a");
  }

  @Test
  void delayCompletesOnTheScheduler() {
    task.delay(Duration.ofMillis(10)).thenRun(() -> task.dispatch(task.getState() + 1));
    pass(9);
    store.dispatch(4);
    pass(1);
    assertThat(store.getState()).isEqualTo(5);
  }

  @Test
  void nextSeesOnlyALaterActionAndContinuesOutsideTheDispatch() {
    store.dispatch(1);
    CompletableFuture<Number> next = task.next(Number.class);
    store.dispatchAll(List.of("text", 2, 3));
    assertThat(next.isDone()).isFalse();
    pass(0);
    assertThat(next.getNow(null)).isEqualTo(2);
  }

  @Test
  void cancellingWinsOverAValueThatIsDueAsWell() {
    List<Future<?>> futures =
        List.of(task.delay(Duration.ZERO), task.next(Stop.class), task.next(Go.class));
    go("b");
    assertThat(futures.stream().map(Future::isCancelled).toList())
        .containsExactly(true, true, true);
  }

  @Test
  void cleanupsRunOnceInOrderAndBeforeTheNextTaskThoughOneThrows() {
    task.onCancel(() -> started.add("first"));
    task.onCancel(
        () -> {
          throw new IllegalStateException("stuck");
        });
    task.onCancel(() -> started.add("last"));
    store.dispatch(new Go("b"));
    assertThat(started).containsExactly("a");
    pass(0);
    rule.close();
    assertThat(started).containsExactly("a", "first", "last", "b").inOrder();
    assertThat(stages.get("a").isCancelled()).isTrue();
    assertThat(drainLogs()).containsExactly("stuck");
    assertThat(replies()).isEmpty();
  }

  @Test
  void cancelledTaskStartsNothingMoreAndCleansUpAtOnce() {
    store.dispatch(new Stop());
    pass(0);
    task.onCancel(() -> events.add("late"));
    assertThat(events).containsExactly("late");
    assertThat(task.delay(LONG).isCancelled()).isTrue();
    assertThat(task.next(Go.class).isCancelled()).isTrue();
    assertThat(task.blocking(() -> 1).isCancelled()).isTrue();
    assertThat(time.pending()).isEqualTo(0);
  }

  @Test
  void stageOfATaskThatIsCancelledAsItStartsIsCancelled() {
    var stage = new CompletableFuture<Void>();
    effects
        .on(Integer.class)
        .cancelOn(Stop.class)
        .run(
            (number, own) -> {
              own.dispatch(new Stop());
              return stage;
            });
    store.dispatch(1);
    pass(0);
    assertThat(stage.isCancelled()).isTrue();
  }

  @Test
  void closingCleansUpBeforeItReturns() {
    task.onCancel(() -> events.add("cleaned"));
    task.delay(LONG);
    effects.close();
    assertThat(events).containsExactly("cleaned");
    assertThat(time.pending()).isEqualTo(0);
    assertThat(time.isShutdown()).isFalse();
  }

  @Test
  void closingFromMiddlewareCleansUpOutsideTheLock() {
    task.onCancel(() -> events.add("early"));
    inMiddleware(
        () -> {
          rule.close();
          task.onCancel(() -> events.add("late"));
        });
    assertThat(events).isEmpty();
    pass(0);
    assertThat(events).containsExactly("early", "late").inOrder();
  }

  @Test
  void taskThatEndsCancelsItsOpenFuturesButRunsNoCleanup() {
    task.onCancel(() -> events.add("cleaned"));
    List<Future<?>> futures = List.of(task.delay(LONG), task.next(Stop.class));
    stages.get("a").complete(null);
    assertThat(futures.stream().map(Future::isCancelled).toList()).containsExactly(true, true);
    assertThat(time.pending()).isEqualTo(0);
    effects.close();
    assertThat(task.isCancelled()).isFalse();
    assertThat(events).isEmpty();
  }

  @Test
  void taskThatEndedMayDispatchUntilItsRuleIsCancelled() {
    finish("a");
    task.dispatch("late");
    store.dispatch(new Stop());
    task.dispatch("too late");
    assertThat(replies()).containsExactly("late");
  }

  @Test
  void cancellingAFutureLetsGoOfItsTimerOrWait() {
    task.delay(LONG).cancel(false);
    task.next(Integer.class).cancel(false);
    store.dispatch(1);
    assertThat(time.pending()).isEqualTo(0);
  }

  @Test
  void taskIsADispatcherForAnAsyncAction() {
    var reply = new CompletableFuture<String>();
    AsyncAction.<Object, String>of(task, "loading", text -> text, cause -> "failed")
        .start(() -> reply);
    store.dispatch(new Stop());
    reply.complete("private");
    assertThat(replies()).containsExactly("loading");
  }
}
