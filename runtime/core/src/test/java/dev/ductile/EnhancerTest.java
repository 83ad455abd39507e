package dev.ductile;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EnhancerTest {
  private final Reducer<Integer, Integer> sum = Integer::sum;
  private final List<String> log = new ArrayList<>();
  private Enhancer.Control<Integer, Integer> control;

  private final Store<Integer, Integer> store =
      Store.builder(sum, 100)
          .enhancer(
              (given, next) -> {
                control = given;
                return action -> next.dispatch(action * 2);
              })
          .enhancer((given, next) -> action -> next.dispatch(action + 1))
          .middleware(
              (s, action, next) -> {
                log.add("middleware " + action);
                if (action > 0) {
                  next.dispatch(action);
                }
              })
          .build();

  @Test
  void getsTheStoreItsReducerAndItsInitialState() {
    store.dispatch(1);
    assertThat(control.store()).isSameInstanceAs(store);
    assertThat(control.initialState()).isEqualTo(100);
    assertThat(control.reducer()).isSameInstanceAs(sum);
    store.replaceReducer(Math::max);
    assertThat(control.reducer().reduce(2, 3)).isEqualTo(3);
  }

  @Test
  void wrapsDispatchAfterMiddlewareAndObservesOnlyWhatWasReduced() {
    Subscription observing = control.observe((action, state) -> log.add(action + " gave " + state));
    store.dispatch(5);
    store.dispatch(-1);
    observing.close();
    store.dispatch(1);
    assertThat(log)
        .containsExactly("middleware 5", "11 gave 111", "middleware -1", "middleware 1")
        .inOrder();
  }

  @Test
  void updatesTheStateForListenersAlone() {
    control.observe((action, state) -> log.add("observer"));
    store.subscribe(state -> log.add("listener " + state));
    control.updateState(state -> state - 1);
    assertThrows(NullPointerException.class, () -> control.updateState(state -> null));
    assertThat(log).containsExactly("listener 99");
  }

  @Test
  void observerThatFailsStopsNeitherObserversNorListeners() {
    control.observe((action, state) -> store.dispatch(1));
    control.observe((action, state) -> log.add("observer " + state));
    store.subscribe(state -> log.add("listener " + state));
    assertThrows(IllegalStateException.class, () -> store.dispatch(1));
    assertThat(log).containsExactly("middleware 1", "observer 103", "listener 103").inOrder();
  }

  @Test
  void mayNotDispatchBeforeTheStoreIsBuilt() {
    var builder =
        Store.builder(sum, 0)
            .enhancer(
                (given, next) -> {
                  given.store().dispatch(1);
                  return next;
                });
    assertThat(assertThrows(IllegalStateException.class, builder::build))
        .hasMessageThat()
        .contains("before the store is built");
  }

  @Test
  void updateObserverHearsOnlyOfUpdatesThatChangeTheState() {
    List<Enhancer.Control<Integer, Integer>> controls = new ArrayList<>();
    List<Integer> updates = new ArrayList<>();
    Store.<Integer, Integer>builder(Integer::sum, 0)
        .enhancer(
            (control, next) -> {
              controls.add(control);
              control.observeUpdates(updates::add);
              return next;
            })
        .build()
        .dispatch(1);
    controls.get(0).updateState(state -> state);
    controls.get(0).updateState(state -> 7);
    assertThat(updates).containsExactly(7);
  }
}
