package dev.ductile;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import reactor.adapter.JdkFlowAdapter;

class ScopeTest {
  /** Sets a row. Negative values remove it. */
  record Row(String id, int value) {}

  private static final int GONE = -1;

  private final Store<Map<String, Integer>, Row> page =
      Store.create(ScopeTest::reduce, Map.of("a", 0, "b", 0));
  private final Store<Integer, Integer> row = rowOf(page, "a");
  private final List<Integer> heard = new ArrayList<>();

  private static Map<String, Integer> reduce(Map<String, Integer> rows, Row action) {
    var next = new HashMap<>(rows);
    next.compute(action.id(), (id, old) -> action.value() < 0 ? null : action.value());
    return next;
  }

  private static Store<Integer, Integer> rowOf(Store<Map<String, Integer>, Row> page, String id) {
    return page.scope(rows -> rows.get(id), value -> new Row(id, value));
  }

  @Test
  void listenerHearsOnlyOfItsOwnPartUntilItIsClosed() {
    Subscription subscription = row.subscribe(heard::add);
    page.dispatch(new Row("b", 9));
    row.dispatch(1);
    row.dispatch(1);
    page.dispatch(new Row("a", 2));
    subscription.close();
    row.dispatch(3);
    assertThat(heard).containsExactly(1, 2).inOrder();
    assertThat(page.getState()).containsExactly("a", 3, "b", 9);
  }

  @Test
  void readingTheStateDoesNotHideAChangeFromListeners() {
    page.subscribe(rows -> row.getState());
    row.subscribe(heard::add);
    row.subscribe(heard::add);
    row.dispatch(1);
    assertThat(heard).containsExactly(1, 1);
  }

  @Test
  void keepsTheLastStateWhileItsRowIsGone() {
    row.select(value -> value * 10, Runnable::run, heard::add);
    row.dispatch(1);
    row.dispatch(GONE);
    assertThat(row.getState()).isEqualTo(1);
    row.dispatch(2);
    assertThat(heard).containsExactly(0, 10, 20).inOrder();
  }

  @Test
  void selectorRunsOnlyForAnotherState() {
    row.select(value -> new int[] {value}, Runnable::run, values -> heard.add(values[0]));
    page.dispatch(new Row("b", 9));
    row.dispatch(1);
    assertThat(heard).containsExactly(0, 1).inOrder();
  }

  @Test
  void publisherGivesEachStateOfThePart() {
    JdkFlowAdapter.flowPublisherToFlux(row.publisher()).subscribe(heard::add);
    page.dispatch(new Row("b", 9));
    row.dispatch(1);
    row.dispatch(GONE);
    assertThat(heard).containsExactly(0, 1).inOrder();
  }

  @Test
  void followerThatJoinsInTheMiddleOfABatchSeesTheChangeBack() {
    var inner = new AtomicReference<Store<Integer, Integer>>();
    var store =
        Store.<Map<String, Integer>, Row>builder(ScopeTest::reduce, Map.of("a", 0))
            .middleware(
                (self, action, next) -> {
                  next.dispatch(action);
                  if (action.value() == 1) {
                    JdkFlowAdapter.flowPublisherToFlux(inner.get().publisher())
                        .subscribe(heard::add);
                  }
                })
            .build();
    inner.set(rowOf(store, "a").scope(value -> value, value -> value));
    inner.get().dispatchAll(List.of(1, 0));
    assertThat(heard).containsExactly(1, 0).inOrder();
  }

  @Test
  void scopesNestAndThunksGetTheScope() {
    Store<Boolean, String> even = row.scope(value -> value % 2 == 0, String::length);
    List<Boolean> flips = new ArrayList<>();
    even.subscribe(flips::add);
    boolean result =
        even.run(
            scope -> {
              scope.dispatch("ab");
              scope.dispatchAll(List.of("a", "ab", "abc"));
              return scope.getState();
            });
    assertThat(result).isFalse();
    assertThat(flips).containsExactly(false);
    assertThat(page.getState()).containsEntry("a", 3);
  }

  @Test
  void asyncWorkStartsAndEndsThoughAListenerThrowsOnItsPendingAction() {
    row.subscribe(
        value -> {
          heard.add(value);
          if (value == 1) {
            throw new ArithmeticException();
          }
        });
    AsyncAction<Integer> load = AsyncAction.of(row, 1, reply -> reply, cause -> 99);
    assertThrows(
        ArithmeticException.class, () -> load.start(() -> CompletableFuture.completedFuture(7)));
    assertThat(heard).containsExactly(1, 7).inOrder();
  }

  @Test
  void misuseIsNamed() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> rowOf(page, "c")))
        .hasMessageThat()
        .contains("state function returned null");
    assertThrows(UnsupportedOperationException.class, () -> row.replaceReducer(Integer::sum));
    Map.<String, Executable>of(
            "state", () -> page.scope(null, (Row action) -> action),
            "action", () -> row.dispatch(null),
            "actions", () -> row.dispatchAll(null),
            "listener", () -> row.subscribe(null),
            "selector", () -> row.select(null, Runnable::run, value -> {}),
            "The scope's action function returned null.",
                () -> row.scope(value -> value, action -> null).dispatch(1))
        .forEach(
            (message, misuse) ->
                assertThat(assertThrows(NullPointerException.class, misuse))
                    .hasMessageThat()
                    .isEqualTo(message));
  }
}
