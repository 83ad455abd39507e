package dev.ductile;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Promise 9: connecting a view. */
class SelectTest {
  private final Store<Integer, Integer> store = Store.create(Integer::sum, 0);
  private final ManualExecutor executor = new ManualExecutor();
  private final List<Object> shown = new ArrayList<>();

  @Test
  void deliversTheCurrentValueThenEachThatDiffersByEquals() {
    store.select(state -> state < 2 ? null : List.of(state / 2), Runnable::run, shown::add);
    IntStream.range(0, 4).forEach(i -> store.dispatch(1));
    assertThat(shown).containsExactly(null, List.of(1), List.of(2)).inOrder();
  }

  @Test
  void slowViewHasOneTaskAndSkipsToTheLatestValue() {
    store.select(state -> state, executor, shown::add);
    IntStream.range(0, 1000).forEach(i -> store.dispatch(1));
    assertThat(shown).isEmpty();
    assertThat(executor.waiting()).isEqualTo(1);
    executor.runOne();
    assertThat(shown).containsExactly(0);
    executor.runAll();
    assertThat(shown).containsExactly(0, 1000).inOrder();
  }

  @Test
  void valueThatChangedBackIsNotDeliveredAgain() {
    store.select(state -> state, executor, shown::add);
    executor.runAll();
    store.dispatch(0);
    assertThat(executor.waiting()).isEqualTo(0);
    store.dispatch(1);
    store.dispatch(-1);
    executor.runAll();
    assertThat(shown).containsExactly(0);
  }

  @Test
  void closedViewGetsNoWaitingValue() {
    store.select(state -> state, executor, shown::add).close();
    store.dispatch(1);
    executor.runAll();
    assertThat(shown).isEmpty();
  }

  @Test
  void viewThatThrowsStaysConnected() {
    store.select(state -> state, executor, value -> shown.add(10 / value));
    store.dispatch(5);
    assertThrows(ArithmeticException.class, executor::runOne);
    executor.runAll();
    assertThat(shown).containsExactly(2);
  }

  @Test
  void rejectedTaskFailsTheDispatchAndTheNextChangeIsDelivered() {
    Executor picky =
        task -> {
          if (store.getState() == 1) {
            throw new RejectedExecutionException();
          }
          task.run();
        };
    store.select(state -> state, picky, shown::add);
    assertThrows(RejectedExecutionException.class, () -> store.dispatch(1));
    store.dispatch(1);
    assertThat(shown).containsExactly(0, 2).inOrder();
  }

  @Test
  void selectorThatThrowsAtOnceLeavesNoSubscription() {
    assertThrows(
        ArithmeticException.class,
        () -> store.select(state -> 1 / state, Runnable::run, shown::add));
    store.dispatch(1);
    assertThat(shown).isEmpty();
  }

  @Test
  void viewThatDispatchesWithoutEndIsStopped() {
    var thrown =
        assertThrows(
            IllegalStateException.class,
            () -> store.select(state -> state, Runnable::run, value -> store.dispatch(1)));
    assertThat(thrown).hasMessageThat().contains("endless loop");
  }

  @Test
  void valuesStayInOrderOnAThreadPool() {
    ExecutorService pool = Executors.newFixedThreadPool(4);
    var last = new CountDownLatch(1);
    List<Integer> values = new ArrayList<>();
    Runnable many = () -> IntStream.range(0, 20_000).forEach(i -> store.dispatch(1));
    var writers = CompletableFuture.allOf(Threads.start(many), Threads.start(many));
    store.select(
        state -> state,
        pool,
        value -> {
          values.add(value);
          if (value == 40_000) {
            last.countDown();
          }
        });
    Threads.await(last);
    writers.join();
    pool.shutdown();
    assertThat(values).isInStrictOrder();
  }

  @Test
  void selectorsLaterFailureIsThrownOnTheExecutorAndTheViewGoesOn() {
    store.select(state -> 6 / (1 - state), executor, shown::add);
    executor.runAll();
    store.dispatch(1);
    assertThrows(ArithmeticException.class, executor::runOne);
    store.dispatch(1);
    executor.runAll();
    assertThat(shown).containsExactly(6, -6).inOrder();
  }

  @Test
  void failureThatALaterValueReplacedIsSkipped() {
    store.select(state -> 6 / (1 - state), executor, shown::add);
    store.dispatch(1);
    store.dispatch(1);
    executor.runAll();
    assertThat(shown).containsExactly(6, -6).inOrder();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void rowThatALaterViewClosesForTheSameChangeThrowsNowhere(boolean direct) {
    Executor ui = direct ? Runnable::run : executor;
    Subscription row = store.select(state -> 6 / (2 - state), ui, shown::add);
    store.select(
        state -> state == 2,
        ui,
        deleted -> {
          if (deleted) {
            row.close();
          }
        });
    executor.runAll();
    // The edit puts the row's task ahead of the list's.
    store.dispatch(1);
    store.dispatch(1);
    executor.runAll();
    assertThat(shown).containsExactly(3, 6).inOrder();
  }

  @Test
  void executorThatRejectsAClosedViewFailsNoDispatch() {
    List<Subscription> view = new ArrayList<>();
    Executor shuttingDown =
        task -> {
          if (view.isEmpty()) {
            task.run();
          } else {
            view.get(0).close();
            throw new RejectedExecutionException();
          }
        };
    view.add(store.select(state -> state, shuttingDown, shown::add));
    store.dispatch(1);
    assertThat(shown).containsExactly(0);
  }
}
