package dev.ductile.effects;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.ductile.Store;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScaleTest extends Fixture {
  private static final int MANY = 100_000;

  private final AtomicInteger count = new AtomicInteger();

  private void dispatchMany(Store<Integer, Object> target) {
    IntStream.range(0, MANY).forEach(target::dispatch);
  }

  @Test
  void longQueueOfTasksThatEndAtOnceRunsInOrderOnAShallowStack() {
    effects
        .on(Integer.class)
        .inOrder()
        .run(
            (number, task) -> {
              count.compareAndSet(number, number + 1);
              return number == 0 ? task.delay(LONG) : completedFuture(null);
            });
    dispatchMany(store);
    time.advance(LONG);
    assertThat(count.get()).isEqualTo(MANY);
  }

  @Test
  void oneActionCancelsManyKeyedTasks() {
    effects
        .on(Integer.class)
        .keyedBy(number -> number)
        .latest()
        .cancelOn(Stop.class)
        .run(
            (number, task) -> {
              task.onCancel(count::incrementAndGet);
              return task.delay(LONG);
            });
    dispatchMany(store);
    pass(0);
    store.dispatch(new Stop());
    pass(0);
    assertThat(count.get()).isEqualTo(MANY);
    assertThat(time.pending()).isEqualTo(0);
  }

  @Test
  void manyBlockingTasksShareAFewDaemonThreads() throws InterruptedException {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    var allStarted = new CountDownLatch(MANY);
    var allDone = new CountDownLatch(MANY);
    try (Effects<Integer, Object> real = Effects.create()) {
      real.on(Integer.class)
          .keyedBy(number -> number)
          .first()
          .run(
              (number, task) -> {
                threads.add(Thread.currentThread());
                allStarted.countDown();
                return task.blocking(
                        () -> {
                          allStarted.await();
                          return threads.add(Thread.currentThread());
                        })
                    .thenRun(allDone::countDown);
              });
      dispatchMany(storeWith(real));
      assertThat(allDone.await(60, SECONDS)).isTrue();
    }
    assertThat(threads.size()).isAtMost(300);
    for (Thread thread : threads) {
      assertThat(thread.isDaemon()).isTrue();
      assertWithMessage("%s ended after closing", thread).that(hasEnded(thread)).isTrue();
    }
  }

  private static boolean hasEnded(Thread thread) throws InterruptedException {
    thread.join(LONG.toMillis());
    return !thread.isAlive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"succeeds", "fails", "is cancelled"})
  void taskAndKeyAreNotKeptOnceItIsOver(String outcome) {
    List<WeakReference<?>> references = new ArrayList<>();
    effects
        .on(Go.class)
        .keyedBy(
            go -> {
              List<String> key = new ArrayList<>();
              references.add(new WeakReference<>(key));
              return key;
            })
        .debounce(Duration.ZERO)
        .cancelOn(Stop.class)
        .onFailure((go, cause) -> "failed")
        .run(
            (go, task) -> {
              references.add(new WeakReference<>(task));
              // Even a key whose hash has changed.
              ((List<?>) references.get(0).get()).add(null);
              var unused = List.of(task.next(Integer.class), task.delay(LONG));
              return switch (outcome) {
                case "succeeds" -> completedFuture(null);
                case "fails" -> failedFuture(new IOException());
                default -> new CompletableFuture<>();
              };
            });
    go("a");
    if (outcome.equals("is cancelled")) {
      store.dispatch(new Stop());
      pass(0);
    }
    assertThat(references).hasSize(2);
    references.forEach(Fixture::assertCollected);
  }
}
