package dev.ductile;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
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
  /** Counts the workers' actions, and all actions. A batch counts as one. */
  record Counts(int work, int all, boolean inBatch) {}

  enum Step {
    WORK,
    ECHO,
    BEGIN,
    WORK_AND_END
  }

  private static final class Expected extends RuntimeException {
    Expected() {
      super(null, null, false, false);
    }
  }

  private final Store<Counts, Step> store = Store.create(this::reduce, new Counts(0, 0, false));
  private final Store<Counts, Step> scope = store.scope(counts -> counts, step -> step);
  private final AtomicInteger echoes = new AtomicInteger();
  private final AtomicInteger inListener = new AtomicInteger();
  private final AtomicInteger violations = new AtomicInteger();
  private volatile int lastSeen;
  private volatile Counts lastSeenInScope = store.getState();

  private Counts reduce(Counts state, Step step) {
    if (state.inBatch() != (step == Step.WORK_AND_END)) {
      violations.incrementAndGet();
    }
    return switch (step) {
      case WORK, WORK_AND_END -> new Counts(state.work() + 1, state.all() + 1, false);
      case ECHO -> new Counts(state.work(), state.all() + 1, false);
      case BEGIN -> new Counts(state.work(), state.all(), true);
    };
  }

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
    scope.subscribe(
        state -> {
          if (state.equals(lastSeenInScope) || state.all() < lastSeenInScope.all()) {
            violations.incrementAndGet();
          }
          lastSeenInScope = state;
        });
  }

  /** Takes each way into the store in turn. A batch does one action's work too. */
  private void dispatchWork(int turn) {
    Store<Counts, Step> target = turn % 2 == 0 ? store : scope;
    if (turn % 4 < 2) {
      target.dispatch(Step.WORK);
    } else {
      target.dispatchAll(List.of(Step.BEGIN, Step.WORK_AND_END));
    }
  }

  private void work(int dispatches) {
    for (int i = 0; i < dispatches; i++) {
      int before = store.getState().work();
      try {
        dispatchWork(i);
      } catch (Expected expected) {
        // A listener's, so the action has been reduced.
      }
      if (scope.getState().work() <= before) {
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
    assertThat(store.getState()).isEqualTo(new Counts(total, total + echoes.get(), false));
    assertThat(violations.get()).isEqualTo(0);
    assertThat(lastSeen).isEqualTo(store.getState().all());
    assertThat(lastSeenInScope).isSameInstanceAs(store.getState());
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
