package dev.ductile;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BatchTest {
  private final List<String> passed = new ArrayList<>();
  private final List<String> heard = new ArrayList<>();
  private final Store<String, String> store =
      Store.builder(this::reduce, "")
          .middleware(
              (self, action, next) -> {
                passed.add(self.getState() + "+" + action);
                if (action.equals("both")) {
                  self.dispatchAll(List.of("x", "y"));
                } else {
                  next.dispatch(action);
                }
              })
          .build();

  private String reduce(String text, String action) {
    if (action.equals("refused")) {
      throw new ArithmeticException();
    } else if (action.equals("impure")) {
      store.dispatchAll(List.of("z"));
    }
    return text + action;
  }

  @BeforeEach
  void listen() {
    store.subscribe(heard::add);
  }

  @Test
  void middlewareSeesEachActionAndListenersTheResult() {
    store.dispatchAll(List.of("a", "both", "b"));
    assertThat(passed).containsExactly("+a", "a+both", "a+x", "ax+y", "axy+b").inOrder();
    assertThat(heard).containsExactly("axyb");
  }

  @Test
  void emptyBatchNotifiesNobody() {
    store.dispatchAll(List.of());
    assertThat(heard).isEmpty();
  }

  @Test
  void failureKeepsTheEarlierActionsAndDropsTheRest() {
    assertThrows(ArithmeticException.class, () -> store.dispatchAll(List.of("a", "refused", "b")));
    store.dispatch("c");
    assertThat(heard).containsExactly("a", "ac").inOrder();
  }

  @Test
  void nullActionIsRefusedBeforeAnyIsReduced() {
    assertThat(
            assertThrows(
                NullPointerException.class, () -> store.dispatchAll(Arrays.asList("a", null))))
        .hasMessageThat()
        .isEqualTo("actions holds null at index 1");
    assertThat(passed).isEmpty();
  }

  @Test
  void reducerMayNotDispatchABatch() {
    assertThrows(IllegalStateException.class, () -> store.dispatch("impure"));
    assertThat(store.getState()).isEmpty();
  }

  @Test
  void asyncWorkStartsThoughAListenerThrowsOnItsPendingBatch() {
    store.subscribe(
        text -> {
          if (text.equals("ab")) {
            throw new ArithmeticException();
          }
        });
    AsyncAction<String> load =
        AsyncAction.of(store::dispatchAll, List.of("a", "b"), List::of, cause -> List.of("failed"));
    assertThrows(
        ArithmeticException.class, () -> load.start(() -> CompletableFuture.completedFuture("c")));
    assertThat(store.getState()).isEqualTo("abc");
  }

  @Test
  void storeOfTheUsersOwnDispatchesOneByOneAndCanBeScoped() {
    InvocationHandler onlyAbstractMethods =
        (proxy, method, arguments) ->
            method.isDefault()
                ? InvocationHandler.invokeDefault(proxy, method, arguments)
                : method.invoke(store, arguments);
    @SuppressWarnings("unchecked")
    var own =
        (Store<String, String>)
            Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Store.class}, onlyAbstractMethods);
    Store<Integer, Integer> length = own.scope(String::length, String::valueOf);
    length.dispatchAll(List.of(1, 2));
    assertThat(heard).containsExactly("1", "12").inOrder();
    assertThat(length.getState()).isEqualTo(2);
  }
}
