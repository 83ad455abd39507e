package dev.ductile.effects;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class FailureTest extends Fixture {
  private final Rule<Integer, Object, Go> rule = effects.on(Go.class);
  private final Rule<Integer, Object, Go> reporting =
      rule.onFailure((go, cause) -> go.name() + ": " + cause.getClass().getSimpleName());

  private void fail(String name) {
    stages.get(name).completeExceptionally(new IOException("offline"));
  }

  @Test
  void everyKindOfFailureIsReportedWithItsRealCauseAndTheQueueGoesOn() {
    reporting
        .inOrder()
        .run(
            (go, task) ->
                switch (go.name()) {
                  case "throws" -> throw new AssertionError();
                  case "null" -> null;
                  case "wrapped" -> failedFuture(new IOException()).thenRun(() -> {});
                  case "foreign cancel" -> failedFuture(new CancellationException());
                  default ->
                      task.blocking(
                          () -> {
                            throw new InterruptedException();
                          });
                });
    go("throws", "null", "wrapped", "foreign cancel", "blocking");
    store.await("blocking: InterruptedException"::equals, LONG);
    assertThat(replies())
        .containsExactly(
            "throws: AssertionError",
            "null: NullPointerException",
            "wrapped: IOException",
            "foreign cancel: CancellationException",
            "blocking: InterruptedException")
        .inOrder();
  }

  @Test
  void failureWithNoActionIsLoggedUnderItsRulesName() {
    rule.run(this::hold);
    go("a");
    fail("a");
    assertThat(logged.get(0).getMessage()).contains("on(Go)");
    assertThat(drainLogs()).containsExactly("offline");
  }

  @Test
  void brokenFailureActionIsLoggedWithTheCauseAndTheQueueGoesOn() {
    rule.inOrder().onFailure((go, cause) -> null).run(this::hold);
    go("a", "b");
    fail("a");
    pass(0);
    assertThat(logged.get(0).getThrown().getSuppressed()[0]).isInstanceOf(IOException.class);
    assertThat(drainLogs()).containsExactly("onFailure returned null instead of an action.");
    assertThat(started).containsExactly("a", "b").inOrder();
  }

  @Test
  void failureActionMayTriggerItsOwnRuleAgain() {
    rule.first().onFailure((go, cause) -> new Go("retry")).run(this::hold);
    go("a");
    fail("a");
    pass(0);
    assertThat(started).containsExactly("a", "retry").inOrder();
  }

  @Test
  void failureThatIsOvertakenByANewerTriggerIsDropped() {
    reporting.latest().run(this::hold);
    go("a");
    inMiddleware(() -> fail("a"));
    go("b");
    assertThat(replies()).isEmpty();
  }

  @Test
  void schedulerThatRefusesFailsTheTaskAndNotTheDispatch() {
    reporting.inOrder().run(this::hold);
    reporting.debounce(LONG).run(this::hold);
    time.shutdown();
    store.dispatchAll(List.of(new Go("a"), new Go("b")));
    for (String name : List.of("a", "b", "b")) {
      store.await((name + ": RejectedExecutionException")::equals, LONG);
    }
    assertThat(started).isEmpty();
  }

  @Test
  void cleanupsRunThoughTheSchedulerRefuses() throws Exception {
    rule.cancelOn(Stop.class).run(this::hold);
    go("a");
    var cleaned = new CompletableFuture<Thread>();
    tasks.get("a").onCancel(() -> cleaned.complete(Thread.currentThread()));
    time.shutdown();
    assertThat(tasks.get("a").delay(LONG).isCompletedExceptionally()).isTrue();
    store.dispatch(new Stop());
    assertThat(cleaned.get(60, SECONDS).isDaemon()).isTrue();
  }

  @Test
  void listenerThatThrowsOnATasksActionIsLoggedAndIsNoFailure() {
    reporting.run(
        (go, task) -> task.delay(Duration.ofMillis(1)).thenRun(() -> task.dispatch("posted")));
    go("post");
    store.subscribe(
        state -> {
          throw new IllegalStateException("broken view");
        });

    pass(1);

    assertThat(replies()).containsExactly("posted");
    assertThat(drainLogs()).containsExactly("broken view");
  }
}
