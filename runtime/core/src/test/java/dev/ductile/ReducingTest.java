package dev.ductile;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Promises 1, 3, 7 and 10: what a dispatch does to the state. */
class ReducingTest {
  private final Store<Integer, Integer> store = Store.create(Integer::sum, 0);
  private final List<Integer> seen = new ArrayList<>();

  @Test
  void stateShowsAnActionWhenDispatchReturns() {
    assertThat(store.getState()).isEqualTo(0);
    store.dispatch(2);
    assertThat(store.getState()).isEqualTo(2);
  }

  @Test
  void readingAndSubscribingDoNotWaitForAReducer() {
    var gate = new Threads.Gate();
    store.replaceReducer(
        (state, action) -> {
          gate.pass();
          return state + action;
        });
    var dispatch = Threads.start(() -> store.dispatch(1));
    gate.awaitArrival();
    assertThat(store.getState()).isEqualTo(0);
    store.subscribe(seen::add);
    store.subscribe(seen::add).close();
    gate.open();
    dispatch.join();
    assertThat(seen).containsExactly(1);
  }

  @Test
  void reducerThatThrowsFailsItsCallerAndChangesNothing() {
    store.replaceReducer((state, action) -> state + 10 / action);
    store.subscribe(seen::add);
    assertThrows(ArithmeticException.class, () -> store.dispatch(0));
    assertThat(store.getState()).isEqualTo(0);
    store.dispatch(5);
    assertThat(seen).containsExactly(2);
  }

  @Test
  void reducerThatReturnsNullNamesTheAction() {
    store.replaceReducer((state, action) -> null);
    var thrown = assertThrows(NullPointerException.class, () -> store.dispatch(1));
    assertThat(thrown).hasMessageThat().contains("returned null for Integer");
    assertThat(store.getState()).isEqualTo(0);
  }

  @Test
  void reducerMayNotDispatchAndTheStoreWorksAfterwards() {
    store.replaceReducer(
        (state, action) -> {
          if (action < 0) {
            store.dispatch(1);
          }
          return state + action;
        });
    var thrown = assertThrows(IllegalStateException.class, () -> store.dispatch(-1));
    assertThat(thrown).hasMessageThat().contains("may not dispatch");
    store.dispatch(3);
    assertThat(store.getState()).isEqualTo(3);
  }

  @Test
  void reducerMayReadSubscribeAndUnsubscribe() {
    Subscription old = store.subscribe(state -> seen.add(-1));
    store.replaceReducer(
        (state, action) -> {
          old.close();
          store.subscribe(seen::add);
          return store.getState() + action;
        });
    store.dispatch(4);
    assertThat(seen).containsExactly(4);
  }

  @Test
  void replaceReducerKeepsStateAndSubscriptionsAndNotifiesNobody() {
    store.dispatch(3);
    store.subscribe(seen::add);
    store.replaceReducer((state, action) -> state * action);
    assertThat(seen).isEmpty();
    store.dispatch(5);
    assertThat(seen).containsExactly(15);
  }

  @TestFactory
  Stream<DynamicTest> nullIsRefusedByName() {
    Reducer<Integer, Integer> sum = Integer::sum;
    Middleware<Integer, Integer> passesNull = (s, action, next) -> next.dispatch(null);
    return Stream.of(
        refused("reducer", () -> Store.create(null, 0)),
        refused("initialState", () -> Store.create(sum, null)),
        refused("middleware", () -> Store.builder(sum, 0).middleware(null)),
        refused("enhancer", () -> Store.builder(sum, 0).enhancer(null)),
        refused("action", () -> store.dispatch(null)),
        refused("action", () -> Store.builder(sum, 0).middleware(passesNull).build().dispatch(1)),
        refused("listener", () -> store.subscribe(null)),
        refused("thunk", () -> store.run(null)),
        refused("reducer", () -> store.replaceReducer(null)),
        refused("selector", () -> store.select(null, Runnable::run, value -> {})),
        refused("executor", () -> store.select(s -> s, null, seen::add)),
        refused("listener", () -> store.select(s -> s, Runnable::run, null)),
        refused("subscriber", () -> store.publisher().subscribe(null)));
  }

  private static DynamicTest refused(String name, Runnable call) {
    return dynamicTest(
        name,
        () ->
            assertThat(assertThrows(NullPointerException.class, call::run))
                .hasMessageThat()
                .isEqualTo(name));
  }
}
