package dev.ductile.effects;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.ductile.Store;
import dev.ductile.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A cancelled task cannot dispatch, however its dispatch and the cancel overlap. */
class GuardTest extends Fixture {
  private static final int RACES = 3_000;

  private Subscription rule;

  @BeforeEach
  void startTask() {
    rule = effects.on(Go.class).cancelOn(Stop.class).run(this::hold);
    go("a");
  }

  /** Returns once the thread that runs {@code work} waits for a lock, or is done. */
  private static Thread startUntilItWaits(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
    while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
      Thread.onSpinWait();
    }
    return thread;
  }

  @Test
  void actionThatWaitedForTheLockWhileItsTaskWasCancelledReachesNoMiddleware() throws Exception {
    var late = new AtomicReference<Thread>();
    List<Object> handled = new CopyOnWriteArrayList<>();
    middleware =
        (self, action, next) -> {
          handled.add(action);
          if (action instanceof Stop) {
            late.set(startUntilItWaits(() -> tasks.get("a").dispatch("stale")));
          }
          next.dispatch(action);
        };
    store.dispatch(new Stop());
    late.get().join();
    assertThat(handled).containsExactly(new Stop());
  }

  @Test
  void actionIsDroppedIfMiddlewareCancelsItsTaskOnTheWay() {
    middleware =
        (self, action, next) -> {
          if (action.equals("stale")) {
            self.dispatch(new Stop());
            self.dispatch("the middleware's own");
          }
          next.dispatch(action);
        };
    tasks.get("a").dispatch("stale");
    assertThat(replies()).containsExactly("the middleware's own");
  }

  record Stamped(Object action) {}

  private List<Object> reducedAfterTheStart() {
    return store.actions().subList(1, store.actions().size());
  }

  @Test
  void copyOrWrapperOfTheActionIsDroppedToo() {
    middleware =
        (self, action, next) -> {
          if (action.equals("stale")) {
            rule.close();
            next.dispatch(List.of(action));
            next.dispatch("a copy");
            self.dispatch(new Stamped(action));
          } else {
            next.dispatch(action);
          }
        };
    tasks.get("a").dispatch("stale");
    assertThat(reducedAfterTheStart()).isEmpty();
  }

  @Test
  void middlewareMayPassOnACancelAndThenActionsOfItsOwn() {
    middleware =
        (self, action, next) -> {
          next.dispatch(new Stop());
          next.dispatch(7);
          next.dispatch(new Stamped(action));
          next.dispatch("a copy");
        };
    tasks.get("a").dispatch("stale");
    assertThat(reducedAfterTheStart()).containsExactly(new Stop(), 7).inOrder();
  }

  @Test
  void anotherActionThatMiddlewareReleasesMeanwhileIsNotLost() {
    List<Object> waiting = new ArrayList<>();
    middleware = (self, action, next) -> waiting.add(action);
    for (int i = 0; i < 40; i++) {
      store.dispatch("held " + i);
    }
    middleware =
        (self, action, next) -> {
          rule.close();
          waiting.forEach(next::dispatch);
          next.dispatch("a copy");
        };
    tasks.get("a").dispatch("stale");
    assertThat(reducedAfterTheStart()).isEqualTo(waiting);
  }

  @Test
  void closingRunsTheCleanupsThatAnActionLeftToTheScheduler() {
    var cleanups = new AtomicInteger();
    tasks.get("a").onCancel(cleanups::incrementAndGet);
    store.dispatch(new Stop());
    rule.close();
    assertThat(cleanups.get()).isEqualTo(1);
    pass(0);
    assertThat(cleanups.get()).isEqualTo(1);
  }

  @Test
  void closingWaitsForACleanupThatIsUnderWay() throws InterruptedException {
    var closer = new AtomicReference<Thread>();
    List<String> events = new CopyOnWriteArrayList<>();
    tasks
        .get("a")
        .onCancel(
            () -> {
              rule.close();
              closer.set(
                  startUntilItWaits(
                      () -> {
                        effects.close();
                        events.add("closed");
                      }));
              events.add("cleaned up");
            });
    store.dispatch(new Stop());
    pass(0);
    closer.get().join();
    assertThat(events).containsExactly("cleaned up", "closed").inOrder();
  }

  @Test
  void listenerMayAnswerTheActionWithWhichATaskCancelsItself() {
    Stop stop = new Stop();
    store.subscribe(
        state -> {
          if (store.actions().size() == 2) {
            store.dispatch(stop);
          }
        });
    tasks.get("a").dispatch(stop);
    assertThat(store.actions()).containsExactly(new Go("a"), stop, stop);
  }

  @Test
  void closingWaitsForAnActionThatIsPastTheGuard() throws Exception {
    var closer = new AtomicReference<Thread>();
    var stateAfterClosing = new AtomicInteger(-1);
    store.replaceReducer(
        (state, action) -> {
          closer.set(
              startUntilItWaits(
                  () -> {
                    rule.close();
                    stateAfterClosing.set(store.getState());
                  }));
          return 1;
        });
    tasks.get("a").dispatch(1);
    closer.get().join();
    assertThat(stateAfterClosing.get()).isEqualTo(1);
  }

  @Test
  void noActionFollowsTheCancelInThousandsOfRaces() throws InterruptedException {
    ExecutorService sender = Executors.newSingleThreadExecutor();
    var sending = new Semaphore(0);
    Effects<Integer, Object> racing = Effects.create(time);
    // A task sends itself as its action, and the state counts those that came too late.
    Store<Integer, Object> stale =
        Store.<Integer, Object>builder(
                (count, action) ->
                    action instanceof Task<?, ?> task && task.isCancelled() ? count + 1 : count,
                0)
            .enhancer(racing)
            .build();
    racing
        .on(Go.class)
        .latest()
        .cancelOn(Stop.class)
        .run(
            (go, task) ->
                CompletableFuture.runAsync(
                    () -> {
                      sending.release();
                      while (!task.isCancelled()) {
                        task.dispatch(task);
                      }
                    },
                    sender));
    for (int race = 0; race < RACES; race++) {
      stale.dispatch(new Go("again"));
      pass(0);
      assertThat(sending.tryAcquire(60, SECONDS)).isTrue();
      if (race % 2 == 0) {
        stale.dispatch(new Stop());
      }
    }
    racing.close();
    sender.shutdown();
    assertThat(sender.awaitTermination(60, SECONDS)).isTrue();
    assertThat(stale.getState()).isEqualTo(0);
  }
}
