package dev.ductile;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Promise 2, thunks and the logging middleware. */
class MiddlewareTest {
  private final Store.Builder<Integer, Integer> builder = Store.builder(Integer::sum, 0);
  private final List<String> log = new CopyOnWriteArrayList<>();

  private Middleware<Integer, Integer> logging(String name) {
    return (store, action, next) -> {
      log.add(name + " gets " + action);
      next.dispatch(action);
      log.add(name + " sees " + store.getState());
    };
  }

  private Store<Integer, Integer> buildWithListener() {
    Store<Integer, Integer> store = builder.build();
    store.subscribe(state -> log.add("listener " + state));
    return store;
  }

  @Test
  void middlewareRunsInOrderAndListenersAfterItHasUnwound() {
    builder.middleware(logging("a")).middleware(logging("b"));
    buildWithListener().dispatch(2);
    assertThat(log)
        .containsExactly("a gets 2", "b gets 2", "b sees 2", "a sees 2", "listener 2")
        .inOrder();
  }

  @Test
  void dispatchFromMiddlewarePassesTheWholeChainAndNotifiesOnce() {
    builder
        .middleware(logging("a"))
        .middleware(
            (store, action, next) -> {
              next.dispatch(action);
              if (action == 1) {
                store.dispatch(10);
              }
            });
    buildWithListener().dispatch(1);
    assertThat(log)
        .containsExactly("a gets 1", "a gets 10", "a sees 11", "a sees 11", "listener 11")
        .inOrder();
  }

  @Test
  void heldActionNotifiesNobodyUntilNextIsCalledFromAnotherThread() {
    List<Runnable> held = new ArrayList<>();
    builder
        .middleware((store, action, next) -> held.add(() -> next.dispatch(action)))
        .middleware(logging("b"));
    buildWithListener().dispatch(5);
    assertThat(log).isEmpty();
    Threads.start(held.get(0)).join();
    assertThat(log).containsExactly("b gets 5", "b sees 5", "listener 5").inOrder();
  }

  @Test
  void nextIsWiredOnceAndKeepsActionsApartAcrossThreads() {
    Set<Dispatcher<Integer>> kept = new HashSet<>();
    var store = builder.middleware((s, action, next) -> kept.add(next)).build();
    store.dispatch(0);
    store.dispatch(0);
    assertThat(kept).hasSize(1);
    Dispatcher<Integer> next = kept.iterator().next();
    Runnable many = () -> IntStream.range(0, 50_000).forEach(i -> next.dispatch(1));
    CompletableFuture.allOf(Threads.start(many), Threads.start(many)).join();
    assertThat(store.getState()).isEqualTo(100_000);
  }

  @Test
  void middlewareThatThrowsAfterTheReducerStillLetsListenersRun() {
    builder.middleware(
        (store, action, next) -> {
          next.dispatch(action);
          throw new UnsupportedOperationException();
        });
    var store = buildWithListener();
    assertThrows(UnsupportedOperationException.class, () -> store.dispatch(1));
    assertThat(log).containsExactly("listener 1");
  }

  @Test
  void middlewareThatDispatchesWithoutEndLeavesTheStoreUsable() throws Exception {
    var store =
        builder.middleware((s, action, next) -> (action == 0 ? s : next).dispatch(action)).build();
    for (int i = 0; i < 50; i++) {
      assertThrows(StackOverflowError.class, () -> store.dispatch(0));
    }
    Threads.start(() -> store.dispatch(1)).get(20, SECONDS);
    assertThat(store.getState()).isEqualTo(1);
  }

  @Test
  void thunkReadsDispatchesThroughTheChainAndReturns() {
    var store = builder.middleware(logging("a")).build();
    Thunk<Integer, Integer, Integer> addIfZero =
        s -> {
          if (s.getState() == 0) {
            s.dispatch(7);
          }
          return s.getState();
        };
    assertThat(store.run(addIfZero)).isEqualTo(7);
    assertThat(store.run(addIfZero)).isEqualTo(7);
    assertThat(log).containsExactly("a gets 7", "a sees 7").inOrder();
  }

  @Test
  void loggerShowsActionAndBothStatesOrTheFailure() {
    Logger logger = Logger.getLogger("middleware-test");
    logger.setUseParentHandlers(false);
    logger.addHandler(
        new Handler() {
          @Override
          public void publish(LogRecord record) {
            log.add(record.getMessage());
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        });
    var store =
        Store.<String, String>builder((state, action) -> state + action.charAt(0), "{0}")
            .middleware(
                LoggingMiddleware.create(
                    System.getLogger(logger.getName()), System.Logger.Level.INFO))
            .build();
    store.dispatch("x");
    assertThrows(StringIndexOutOfBoundsException.class, () -> store.dispatch(""));
    logger.setLevel(Level.OFF);
    store.dispatch("y");
    assertThat(log).hasSize(2);
    assertThat(log.get(0)).isEqualTo("action x\n  previous: {0}\n  next:     {0}x");
    assertThat(log.get(1)).contains("failed:   java.lang.StringIndexOutOfBoundsException");
    assertThat(store.getState()).isEqualTo("{0}xy");
  }

  record Unprintable(List<Object> parts) {}

  @Test
  void valueThatCannotBePrintedChangesNoOutcome() throws InterruptedException {
    var cyclic = new Unprintable(new ArrayList<>());
    cyclic.parts().add(cyclic);
    var store =
        Store.<Object, Object>builder((state, action) -> action, "start")
            .middleware(LoggingMiddleware.create())
            .build();
    try (Logs logs = new Logs()) {
      store.dispatch(cyclic);
      assertThat(logs.next().getMessage())
          .contains("Unprintable: toString threw java.lang.StackOverflowError>\n  previous: start");
    }
    assertThat(store.getState() == cyclic).isTrue();
  }

  @Test
  void loggerThatFailsChangesNoOutcome() {
    Logger logger = Logger.getLogger("broken-logger");
    logger.setFilter(entry -> fail("the disk is full"));
    var store =
        Store.<Integer, Integer>builder((state, by) -> state / by, 6)
            .middleware(
                LoggingMiddleware.create(
                    System.getLogger(logger.getName()), System.Logger.Level.INFO))
            .build();
    store.dispatch(2);
    assertThrows(ArithmeticException.class, () -> store.dispatch(0));
    assertThat(store.getState()).isEqualTo(3);
  }

  @Test
  void dispatchAndGetShowsWhatMiddlewareAddedAndNotWhatAListenerDid() {
    var store =
        builder
            .middleware(
                (self, action, next) -> {
                  next.dispatch(action);
                  if (action == 1) {
                    log.add("nested " + self.dispatchAndGet(10));
                  }
                })
            .build();
    store.subscribe(
        sum -> {
          if (sum == 11) {
            store.dispatch(100);
          }
        });
    Store<Integer, Integer> whileSmall = store.scope(sum -> sum < 100 ? -sum : null, step -> step);
    assertThat(whileSmall.dispatchAndGet(1)).isEqualTo(-11);
    assertThat(log).containsExactly("nested 11");
    assertThat(whileSmall.dispatchAndGet(2)).isEqualTo(-11);
    assertThat(store.dispatchAndGet(2)).isEqualTo(115);
  }

  @Test
  void loggerCutsALargeState() throws InterruptedException {
    try (var logs = new Logs()) {
      Store.<String, String>builder(String::concat, "x".repeat(1_000_000))
          .middleware(LoggingMiddleware.create())
          .build()
          .dispatch("y");
      String message = logs.next().getMessage();
      assertThat(message.length()).isLessThan(21_000);
      assertThat(message).endsWith("x... (990001 more characters)");
    }
  }
}
