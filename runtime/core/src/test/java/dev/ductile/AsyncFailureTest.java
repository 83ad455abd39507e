package dev.ductile;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import dev.ductile.internal.Log;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** Whatever goes wrong around async work is told, and stops no later call. */
class AsyncFailureTest {
  private static final int LOADING = -1;
  private static final int FAILED = -2;

  private final Store.Builder<Integer, Integer> builder = Store.builder((state, page) -> page, 0);
  private final Store<Integer, Integer> store = builder.build();
  private final AsyncAction<Integer> load = AsyncAction.of(store, page -> page, cause -> FAILED);
  private final RuntimeException bug = new IllegalStateException("expected by this test");

  private static AsyncAction<Integer> announcedTo(Dispatcher<Integer> dispatcher) {
    return AsyncAction.of(dispatcher, LOADING, page -> page, cause -> FAILED);
  }

  @Test
  void eachReplyMayStartTheNextCall() {
    store.subscribe(
        page -> {
          if (page < 50_000) {
            load.startLatest(() -> completedFuture(page + 1));
          }
        });
    load.startLatest(() -> completedFuture(1));
    assertThat(store.getState()).isEqualTo(50_000);
  }

  @Test
  void lastReplyLandsAfterAnyNumberOfReplacedCalls() {
    store.subscribe(
        page -> {
          if (page == 1) {
            for (int i = 0; i < 50_000; i++) {
              load.startLatest(CompletableFuture::new);
            }
            load.startLatest(() -> completedFuture(2));
          }
        });
    load.startLatest(() -> completedFuture(1));
    assertThat(store.getState()).isEqualTo(2);
  }

  @Test
  void endlessChainOfCallsIsStoppedAndLogged() throws InterruptedException {
    Subscription loop = store.subscribe(page -> load.startLatest(() -> completedFuture(1)));
    try (Logs logs = new Logs()) {
      load.startLatest(() -> completedFuture(1));
      assertThat(logs.next().getThrown()).hasMessageThat().contains("endless loop");
    }
    loop.close();
    load.startLatest(() -> completedFuture(2));
    assertThat(store.getState()).isEqualTo(2);
  }

  @Test
  void stageThatFailsToCancelIsLoggedAndReplaced() throws InterruptedException {
    load.startLatest(
        () ->
            new CompletableFuture<>() {
              @Override
              public boolean cancel(boolean interrupt) {
                throw bug;
              }
            });
    try (Logs logs = new Logs()) {
      load.startLatest(() -> completedFuture(2));
      assertThat(logs.next().getThrown()).isSameInstanceAs(bug);
    }
    assertThat(store.getState()).isEqualTo(2);
  }

  @SuppressWarnings("InfiniteRecursion")
  private void startAtEveryDepth() {
    try {
      startAtEveryDepth();
    } catch (StackOverflowError full) {
      // Each frame on the way back has a little more room, so each step of a call overflows once.
    }
    startOne();
  }

  private void startOne() {
    load.startLatest(() -> completedFuture(1));
  }

  @Test
  void stackOverflowAtAnyStepBlocksNoLaterCall() throws Exception {
    try (Logs ignored = new Logs()) {
      // A class that overflows while it is being initialized stays unusable.
      Log.failure("", bug);
      LastFailure.forget();
      load.startLatest(CompletableFuture::new);
      startOne();
      var task = new FutureTask<>(this::startAtEveryDepth, true);
      new Thread(null, task, "shallow", 200_000).start();
      assertThat(task.get()).isTrue();
    }
    load.startLatest(() -> completedFuture(2));
    assertThat(store.getState()).isEqualTo(2);
  }

  @Test
  void listenerThatThrowsOnThePendingActionStopsNoWork() {
    store.subscribe(
        page -> {
          if (page == LOADING) {
            throw bug;
          }
        });
    var behindALambda = announcedTo(page -> store.dispatch(page));
    assertThat(
            assertThrows(
                RuntimeException.class, () -> behindALambda.start(() -> completedFuture(1))))
        .isSameInstanceAs(bug);
    assertThat(store.getState()).isEqualTo(1);
  }

  @Test
  void middlewareThatThrowsAfterThePendingActionStopsNoWork() {
    var failing =
        builder
            .middleware(
                (s, action, next) -> {
                  next.dispatch(action);
                  if (action == LOADING) {
                    throw bug;
                  }
                })
            .build();
    assertThrows(
        IllegalStateException.class,
        () -> announcedTo(failing).startLatest(() -> completedFuture(1)));
    assertThat(failing.getState()).isEqualTo(1);
  }

  @Test
  void refusedPendingActionStartsNoWorkThoughAnotherActionWasReduced() {
    Store<Integer, Integer> refusing =
        Store.<Integer, Integer>builder((state, page) -> page == LOADING ? fail("busy") : page, 0)
            .middleware(
                (s, action, next) -> {
                  if (action == LOADING) {
                    s.dispatch(7);
                  }
                  next.dispatch(action);
                })
            .build();
    assertThrows(AssertionError.class, () -> announcedTo(refusing).start(() -> completedFuture(1)));
    assertThat(refusing.getState()).isEqualTo(7);
  }

  @Test
  void pollOutlivesAnErrorFromItsPendingAction() throws InterruptedException {
    var failed = new AtomicBoolean();
    var polled = new CountDownLatch(1);
    var flaky =
        announcedTo(
            action -> {
              if (!failed.getAndSet(true)) {
                throw new AssertionError("once");
              }
              polled.countDown();
            });
    try (Logs logs = new Logs();
        Subscription ignored = flaky.poll(Duration.ofMillis(1), CompletableFuture::new)) {
      assertThat(logs.next().getThrown()).hasMessageThat().isEqualTo("once");
      Threads.await(polled);
    }
  }

  @Test
  void closedPollLetsGoOfItsStore() {
    var polled = builder.build();
    var reference = new WeakReference<>(polled);
    Subscription poll = announcedTo(polled).poll(Duration.ofDays(1), () -> completedFuture(1));
    polled = null;
    poll.close();
    for (int i = 0; i < 20 && reference.get() != null; i++) {
      System.gc();
    }
    assertThat(reference.get()).isNull();
    // Keeps the subscription reachable until here.
    poll.close();
  }

  @Test
  void pollLogsThatItsSchedulerRefusedIt() throws InterruptedException {
    var scheduler = Executors.newSingleThreadScheduledExecutor();
    scheduler.shutdown();
    try (Logs logs = new Logs()) {
      announcedTo(action -> {}).poll(Duration.ofMillis(1), scheduler, () -> completedFuture(1));
      assertThat(logs.next().getThrown()).isInstanceOf(RejectedExecutionException.class);
    }
  }
}
