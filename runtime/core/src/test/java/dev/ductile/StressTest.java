package dev.ductile;

import static com.google.common.truth.Truth.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

/** The threading promises under load, with listeners that do all that they may. */
class StressTest {
  /** Counts the workers' actions, and all actions. */
  record Counts(int work, int all) {}

  enum Step {
    WORK,
    ECHO
  }

  private static final class Expected extends RuntimeException {
    Expected() {
      super(null, null, false, false);
    }
  }

  private final Store<Counts, Step> store =
      Store.create(
          (state, step) -> new Counts(state.work() + (step == Step.WORK ? 1 : 0), state.all() + 1),
          new Counts(0, 0));
  private final AtomicInteger echoes = new AtomicInteger();
  private final AtomicInteger inListener = new AtomicInteger();
  private final AtomicInteger violations = new AtomicInteger();
  private volatile int lastSeen;

  private void listen(Consumer<Counts> behaviour) {
    store.subscribe(
        state -> {
          if (inListener.incrementAndGet() != 1 || state.all() < lastSeen) {
            violations.incrementAndGet();
          }
          lastSeen = state.all();
          try {
            behaviour.accept(state);
          } finally {
            inListener.decrementAndGet();
          }
        });
  }

  @BeforeEach
  void addListeners() {
    var temporary = new AtomicReference<Subscription>(() -> {});
    listen(
        state -> {
          if (state.all() % 7 == 0) {
            echoes.incrementAndGet();
            store.dispatch(Step.ECHO);
          }
        });
    listen(
        state -> {
          if (state.all() % 5 == 0) {
            throw new Expected();
          }
        });
    listen(state -> temporary.getAndSet(store.subscribe(ignored -> {})).close());
  }

  private void work(int dispatches) {
    for (int i = 0; i < dispatches; i++) {
      int before = store.getState().work();
      try {
        store.dispatch(Step.WORK);
      } catch (Expected expected) {
        // A listener's, so the action has been reduced.
      }
      if (store.getState().work() <= before) {
        violations.incrementAndGet();
      }
    }
  }

  private void runAndCheck(ExecutorService executor, int threads, int dispatchesEach) {
    var start = new CountDownLatch(1);
    var workers =
        IntStream.range(0, threads)
            .mapToObj(
                i ->
                    CompletableFuture.runAsync(
                        () -> {
                          Threads.await(start);
                          work(dispatchesEach);
                        },
                        executor))
            .toList();
    start.countDown();
    workers.forEach(CompletableFuture::join);
    executor.shutdown();
    Threads.awaitNotifiers();
    int total = threads * dispatchesEach;
    assertThat(store.getState()).isEqualTo(new Counts(total, total + echoes.get()));
    assertThat(violations.get()).isEqualTo(0);
    assertThat(lastSeen).isEqualTo(store.getState().all());
  }

  @Test
  void eightThreadsLoseNoneOfAMillionDispatches() {
    runAndCheck(Executors.newFixedThreadPool(8), 8, 125_000);
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void tenThousandVirtualThreadsLoseNothing() throws ReflectiveOperationException {
    var executor = Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    runAndCheck((ExecutorService) executor, 10_000, 20);
  }
}
