package dev.ductile.test;

import static com.google.common.truth.Truth.assertThat;
import static java.time.Duration.ZERO;
import static java.time.Duration.ofSeconds;
import static java.util.concurrent.TimeUnit.DAYS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ductile.AsyncAction;
import dev.ductile.Subscription;
import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@SuppressWarnings("FutureReturnValueIgnored")
class VirtualTimeTest {
  private final VirtualTime time = new VirtualTime();
  private final List<String> ran = new ArrayList<>();
  private final AtomicInteger count = new AtomicInteger();

  private Runnable note(String name) {
    return () -> ran.add(name);
  }

  private static Callable<String> failing(Exception failure) {
    return () -> {
      throw failure;
    };
  }

  @Test
  void tasksRunInTimeOrderThenInTheOrderScheduled() throws Exception {
    ScheduledFuture<Thread> late = time.schedule(Thread::currentThread, 9, SECONDS);
    time.schedule(note("3"), 3, SECONDS);
    time.schedule(() -> time.schedule(note("1+2"), 2, SECONDS), 1, SECONDS);
    time.execute(note("now"));
    time.schedule(note("overdue"), -5, SECONDS);
    assertThat(ran).isEmpty();
    time.advance(ofSeconds(3));
    assertThat(ran).containsExactly("now", "overdue", "3", "1+2").inOrder();
    assertThat(late.getDelay(SECONDS)).isEqualTo(6);
    assertThat(late.compareTo(time.schedule(note("7"), 7, SECONDS))).isLessThan(0);
    time.advance(ofSeconds(6));
    assertThat(late.get()).isSameInstanceAs(Thread.currentThread());
  }

  @Test
  void cancelledTaskIsNotPending() {
    Future<?> future = time.submit(note("cancelled"));
    assertThat(time.pending()).isEqualTo(1);
    future.cancel(false);
    assertThat(time.pending()).isEqualTo(0);
    time.advance(ZERO);
    assertThat(ran).isEmpty();
  }

  @Test
  void periodicTasksRepeatUntilCancelled() {
    ScheduledFuture<?> rate = time.scheduleAtFixedRate(note("rate"), 1, 2, SECONDS);
    time.scheduleWithFixedDelay(note("delay"), 0, 4, SECONDS);
    time.advance(ofSeconds(4));
    assertThat(rate.getDelay(SECONDS)).isEqualTo(1);
    rate.cancel(false);
    time.advance(ofSeconds(4));
    assertThat(ran).containsExactly("delay", "rate", "rate", "delay", "delay").inOrder();
    assertThat(time.pending()).isEqualTo(1);
  }

  @Test
  void taskThatCancelsItselfDoesNotInterruptTheTest() {
    var self = new AtomicReference<Future<?>>();
    self.set(time.scheduleAtFixedRate(() -> self.get().cancel(true), 0, 1, SECONDS));
    time.advance(ofSeconds(5));
    assertThat(Thread.interrupted()).isFalse();
    assertThat(time.pending()).isEqualTo(0);
  }

  @Test
  void failuresReachTheTestAndTheirFuturesAfterTheOtherTasksRan() {
    Future<?> periodic = time.scheduleAtFixedRate(() -> List.of().get(0), 1, 1, SECONDS);
    var later = new IOException();
    time.schedule(failing(later), 2, SECONDS);
    time.schedule(note("3"), 3, SECONDS);
    var thrown = assertThrows(IndexOutOfBoundsException.class, () -> time.advance(ofSeconds(5)));
    assertThat(thrown.getSuppressed()).asList().containsExactly(later);
    assertThat(assertThrows(ExecutionException.class, periodic::get))
        .hasCauseThat()
        .isSameInstanceAs(thrown);
    assertThat(ran).containsExactly("3");
    assertThat(time.pending()).isEqualTo(0);
  }

  @Test
  void checkedFailureComesInAnAssertionError() {
    time.submit(failing(new IOException("disk")));
    assertThat(assertThrows(AssertionError.class, () -> time.advance(ZERO)))
        .hasCauseThat()
        .isInstanceOf(IOException.class);
  }

  private void chain(long links) {
    if (links > 0) {
      count.incrementAndGet();
      time.execute(() -> chain(links - 1));
    }
  }

  @Test
  void endlessLoopAtOneInstantFailsAndIsStopped() {
    chain(Long.MAX_VALUE);
    time.schedule(note("later"), 1, SECONDS);
    assertThat(assertThrows(IllegalStateException.class, () -> time.advance(ofSeconds(1))))
        .hasMessageThat()
        .contains("endless loop");
    time.advance(ofSeconds(1));
    assertThat(ran).containsExactly("later");
  }

  @Test
  void millionTasksAtOneInstantAreNoLoopSideBySideOrInAChain() {
    IntStream.range(0, 1_000_000).parallel().forEach(i -> time.execute(count::incrementAndGet));
    chain(1_000_000);
    time.advance(ZERO);
    assertThat(count.get()).isEqualTo(2_000_000);
  }

  @Test
  void hugeDelaysDoNotOverflow() {
    time.advance(ChronoUnit.FOREVER.getDuration());
    time.schedule(note("never"), Long.MAX_VALUE, DAYS);
    time.schedule(note("soon"), 1, SECONDS);
    time.advance(ofSeconds(1));
    assertThat(ran).containsExactly("soon");
  }

  @Test
  void shutdownKeepsDelayedTasksAndAwaitingPassesTheTime() {
    Future<?> periodic = time.scheduleAtFixedRate(note("tick"), 1, 1, SECONDS);
    time.schedule(note("5"), 5, SECONDS);
    time.shutdown();
    assertThat(periodic.isCancelled()).isTrue();
    assertThrows(RejectedExecutionException.class, () -> time.execute(note("refused")));
    assertThrows(RejectedExecutionException.class, () -> time.invokeAll(List.of(() -> 1)));
    assertThat(time.awaitTermination(4, SECONDS)).isFalse();
    assertThat(time.awaitTermination(1, SECONDS)).isTrue();
    assertThat(ran).containsExactly("5");
  }

  @Test
  void shutdownNowHandsBackWhatDidNotRun() {
    time.execute(note("dropped"));
    List<Runnable> dropped = time.shutdownNow();
    assertThat(time.isTerminated()).isTrue();
    time.advance(ZERO);
    assertThat(ran).isEmpty();
    dropped.forEach(Runnable::run);
    assertThat(ran).containsExactly("dropped");
  }

  @Test
  void invokingRunsTheTasksAtOnce() throws Exception {
    List<Callable<String>> tasks = List.of(failing(new IOException()), () -> "b");
    List<Future<String>> futures = time.invokeAll(tasks, 1, SECONDS);
    assertThrows(ExecutionException.class, futures.get(0)::get);
    assertThat(futures.get(1).get()).isEqualTo("b");
    assertThat(time.invokeAny(tasks, 1, SECONDS)).isEqualTo("b");
    assertThrows(ExecutionException.class, () -> time.invokeAny(tasks.subList(0, 1)));
    assertThrows(IllegalArgumentException.class, () -> time.invokeAny(tasks.subList(0, 0)));
  }

  @Test
  void misuseIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> time.advance(ofSeconds(-1)));
    assertThrows(
        IllegalArgumentException.class, () -> time.scheduleAtFixedRate(note(""), 0, 0, SECONDS));
    time.execute(() -> time.advance(ZERO));
    assertThat(assertThrows(IllegalStateException.class, () -> time.advance(ZERO)))
        .hasMessageThat()
        .startsWith("A task may not advance the time.");
  }

  @Test
  void pollWaitsOnItFromEachOutcome() {
    AsyncAction<String> load = AsyncAction.of(ran::add, reply -> reply, Throwable::toString);
    Subscription polling =
        load.poll(
            ofSeconds(10),
            time,
            () -> {
              var reply = new CompletableFuture<String>();
              time.schedule(() -> reply.complete("#" + count.incrementAndGet()), 1, SECONDS);
              return reply;
            });
    time.advance(ofSeconds(22));
    assertThat(ran).containsExactly("#1", "#2").inOrder();
    time.advance(ofSeconds(1));
    polling.close();
    assertThat(ran).hasSize(3);
    assertThat(time.pending()).isEqualTo(0);
  }
}
