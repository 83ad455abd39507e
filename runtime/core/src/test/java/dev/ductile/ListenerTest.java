package dev.ductile;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Promises 4, 5, 6 and 8: when listeners are called. */
class ListenerTest {
  private final Store<Integer, Integer> store = Store.create(Integer::sum, 0);
  private final List<String> log = new CopyOnWriteArrayList<>();

  private Consumer<Integer> logging(String name) {
    return state -> log.add(name + state);
  }

  private void dispatchWhile(Predicate<Integer> condition) {
    store.subscribe(
        state -> {
          if (condition.test(state)) {
            store.dispatch(1);
          }
        });
  }

  @Test
  void listenersRunInOrderOnceADispatchEvenIfNothingChanged() {
    store.subscribe(logging("a"));
    store.subscribe(logging("b"));
    assertThat(log).isEmpty();
    store.dispatch(1);
    store.dispatch(0);
    assertThat(log).containsExactly("a1", "b1", "a1", "b1").inOrder();
  }

  @Test
  void sameListenerTwiceIsTwoSubscriptionsAndClosingTwiceIsHarmless() {
    Consumer<Integer> listener = logging("a");
    Subscription first = store.subscribe(listener);
    store.subscribe(listener);
    store.dispatch(1);
    first.close();
    first.close();
    store.dispatch(1);
    store.subscribe(listener);
    store.dispatch(1);
    assertThat(log).containsExactly("a1", "a1", "a2", "a3", "a3").inOrder();
  }

  @Test
  void listenerAddedDuringNotificationWaitsForTheNextOne() {
    store.subscribe(state -> store.subscribe(logging("late")));
    store.dispatch(1);
    assertThat(log).isEmpty();
    store.dispatch(1);
    assertThat(log).containsExactly("late2");
  }

  @Test
  void listenerClosedDuringNotificationIsNotCalledAndDisturbsNoOther() {
    List<Subscription> doomed = new ArrayList<>();
    doomed.add(
        store.subscribe(
            state -> {
              log.add("closer" + state);
              doomed.forEach(Subscription::close);
            }));
    store.subscribe(logging("kept"));
    doomed.add(store.subscribe(logging("closed")));
    store.dispatch(1);
    store.dispatch(1);
    assertThat(log).containsExactly("closer1", "kept1", "kept2").inOrder();
  }

  @Test
  void dispatchInAListenerLandsAtOnceAndIsNotifiedAfterTheOuterOne() {
    store.subscribe(
        state -> {
          if (state == 1) {
            store.dispatch(1);
            log.add("now" + store.getState());
          }
        });
    store.subscribe(logging("b"));
    store.dispatch(1);
    assertThat(log).containsExactly("now2", "b1", "b2").inOrder();
  }

  @Test
  void longChainOfListenerDispatchesSettles() {
    dispatchWhile(state -> state < 10_000);
    store.dispatch(1);
    assertThat(store.getState()).isEqualTo(10_000);
  }

  @Test
  void endlessLoopStopsWithItsCauseAndTheStoreWorksAfterwards() {
    Subscription loop = store.subscribe(state -> store.dispatch(1));
    var thrown = assertThrows(IllegalStateException.class, () -> store.dispatch(1));
    assertThat(thrown).hasMessageThat().contains("listener is dispatching in an endless loop");
    loop.close();
    store.subscribe(logging("a"));
    store.dispatch(-store.getState());
    assertThat(log).containsExactly("a0");
  }

  @Test
  void listenerThatAnswersOtherThreadsIsNoLoop() {
    ExecutorService other = Executors.newSingleThreadExecutor();
    var settled = new CountDownLatch(1);
    store.subscribe(
        state -> {
          if (state < 22_000) {
            store.dispatch(1);
            CompletableFuture.runAsync(() -> store.dispatch(1), other).join();
          } else {
            settled.countDown();
          }
        });
    store.dispatch(0);
    Threads.await(settled);
    other.shutdown();
    assertThat(store.getState()).isEqualTo(22_000);
  }

  @Test
  void throwingListenersStarveNobodyAndFailTheDispatch() {
    var first = new IllegalArgumentException();
    var second = new AssertionError();
    store.subscribe(
        state -> {
          throw first;
        });
    store.subscribe(
        state -> {
          throw second;
        });
    store.subscribe(
        state -> {
          throw first;
        });
    store.subscribe(logging("a"));
    assertThat(assertThrows(IllegalArgumentException.class, () -> store.dispatch(1)))
        .isSameInstanceAs(first);
    assertThat(first.getSuppressed()).asList().containsExactly(second);
    assertThat(log).containsExactly("a1");
    assertThat(store.getState()).isEqualTo(1);
  }

  @Test
  void blockedListenerStallsNoDispatchAndThenGetsTheLastState() {
    var gate = new Threads.Gate();
    store.subscribe(
        state -> {
          log.add("a" + state);
          gate.pass();
        });
    var notifying = Threads.start(() -> store.dispatch(1));
    gate.awaitArrival();
    store.dispatch(1);
    store.dispatch(1);
    assertThat(store.getState()).isEqualTo(3);
    assertThat(log).containsExactly("a1");
    gate.open();
    notifying.join();
    assertThat(log).containsExactly("a1", "a3").inOrder();
  }

  @Test
  void manyListenersKeepTheirOrderWhileOthersClose() {
    List<Integer> called = new ArrayList<>();
    List<Subscription> open =
        IntStream.range(0, 100_000).mapToObj(i -> store.subscribe(state -> called.add(i))).toList();
    IntStream.range(0, 100_000).filter(i -> i % 1000 != 0).forEach(i -> open.get(i).close());
    store.dispatch(1);
    assertThat(called).isEqualTo(IntStream.range(0, 100).mapToObj(i -> i * 1000).toList());
  }
}
