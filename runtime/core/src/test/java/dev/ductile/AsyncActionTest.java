package dev.ductile;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;

class AsyncActionTest {
  private final BlockingQueue<String> actions = new LinkedBlockingQueue<>();
  private final AsyncAction<String> load = reportingTo(actions::add);
  private final CompletableFuture<String> reply = new CompletableFuture<>();

  private static AsyncAction<String> reportingTo(Dispatcher<String> dispatcher) {
    return AsyncAction.of(
        dispatcher, "pending", value -> "got " + value, cause -> "failed " + cause);
  }

  private static CompletableFuture<String> ready(String value) {
    return CompletableFuture.completedFuture(value);
  }

  @Test
  void dispatchesPendingThenSuccess() {
    var call = load.start(() -> reply);
    assertThat(actions).containsExactly("pending");
    assertThat(call.done().isDone()).isFalse();
    reply.complete("a");
    call.done().join();
    assertThat(actions).containsExactly("pending", "got a").inOrder();
    assertThat(call.cancel()).isFalse();
  }

  @Test
  void failureGetsTheRealCause() {
    load.start(() -> reply.thenApply(String::trim));
    reply.completeExceptionally(new ExecutionException(new IOException("down")));
    assertThat(actions).containsExactly("pending", "failed java.io.IOException: down").inOrder();
  }

  @Test
  void workThatThrowsOrReturnsNullHasFailed() {
    load.start(
        () -> {
          throw new IllegalStateException("early");
        });
    load.start(() -> null);
    assertThat(actions).contains("failed java.lang.IllegalStateException: early");
    assertThat(actions.toString()).contains("The work returned null");
  }

  @Test
  void exceptionFromReducingSuccessIsNotAFailedRequest() {
    var bug = new IllegalStateException("expected by this test");
    var call =
        reportingTo(
                action -> {
                  if (action.startsWith("got")) {
                    throw bug;
                  }
                  actions.add(action);
                })
            .start(() -> ready("a"));
    assertThat(assertThrows(CompletionException.class, call.done()::join))
        .hasCauseThat()
        .isSameInstanceAs(bug);
    assertThat(actions).containsExactly("pending");
  }

  @Test
  void cancelDropsTheOutcomeAndCancelsTheWork() {
    var call = load.start(() -> reply);
    assertThat(call.cancel()).isTrue();
    assertThat(reply.isCancelled()).isTrue();
    assertThrows(CancellationException.class, call.done()::join);
    assertThat(actions).containsExactly("pending");
  }

  @Test
  void slowEarlierReplyIsDroppedEvenIfItCannotBeCancelled() {
    load.startLatest(reply::minimalCompletionStage);
    load.startLatest(() -> ready("new"));
    reply.complete("old");
    assertThat(actions).containsExactly("pending", "pending", "got new").inOrder();
  }

  @Test
  void replyAlreadyOnItsWayLandsBeforeAnyNewerOne() {
    var gate = new Threads.Gate();
    var search =
        reportingTo(
            action -> {
              if (action.equals("got old")) {
                gate.pass();
              }
              actions.add(action);
            });
    search.startLatest(() -> reply);
    var replying = Threads.start(() -> reply.complete("old"));
    gate.awaitArrival();
    search.startLatest(() -> ready("middle"));
    var newest = search.startLatest(() -> ready("new"));
    gate.open();
    replying.join();
    newest.done().join();
    assertThat(actions)
        .containsExactly("pending", "pending", "pending", "got old", "got new")
        .inOrder();
  }

  @Test
  void pollingWaitsForEachOutcomeSurvivesFailuresAndStopsOnClose() throws Exception {
    BlockingQueue<CompletableFuture<String>> calls = new LinkedBlockingQueue<>();
    List<CompletableFuture<String>> started = new CopyOnWriteArrayList<>();
    List<Boolean> overlapped = new CopyOnWriteArrayList<>();
    Subscription polling =
        load.poll(
            Duration.ofMillis(1),
            () -> {
              overlapped.add(started.stream().anyMatch(call -> !call.isDone()));
              var call = new CompletableFuture<String>();
              started.add(call);
              calls.add(call);
              return call;
            });
    calls.take().completeExceptionally(new IOException("down"));
    calls.take().complete("a");
    var third = calls.take();
    polling.close();
    assertThrows(CancellationException.class, third::join);
    assertThat(calls.poll(50, MILLISECONDS)).isNull();
    assertThat(overlapped).containsExactly(false, false, false);
    assertThat(actions)
        .containsExactly(
            "pending", "failed java.io.IOException: down", "pending", "got a", "pending")
        .inOrder();
  }

  @Test
  void pollingRunsOnDaemonThreads() throws Exception {
    AsyncAction<Boolean> daemon =
        AsyncAction.of(actions::add, String::valueOf, Throwable::toString);
    try (var polling =
        daemon.poll(
            Duration.ofMillis(1),
            () -> CompletableFuture.completedFuture(Thread.currentThread().isDaemon()))) {
      actions.take(); // The first call runs on this thread.
      assertThat(actions.take()).isEqualTo("true");
    }
  }

  @Test
  void pollingRefusesAnIntervalThatIsNotPositive() {
    assertThrows(IllegalArgumentException.class, () -> load.poll(Duration.ZERO, () -> reply));
  }
}
