package dev.ductile.effects;

import static com.google.common.truth.Truth.assertThat;

import dev.ductile.Enhancer;
import dev.ductile.Middleware;
import dev.ductile.Store;
import dev.ductile.test.RecordingStore;
import dev.ductile.test.VirtualTime;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Effects on a virtual clock, and a store whose state is the last number dispatched. */
abstract class Fixture {
  record Go(String name) {}

  record Stop() {}

  static final Duration LONG = Duration.ofSeconds(60);

  final VirtualTime time = new VirtualTime();
  final Effects<Integer, Object> effects = Effects.create(time);
  final List<LogRecord> logged = new CopyOnWriteArrayList<>();
  final Map<String, Task<Integer, Object>> tasks = new HashMap<>();
  final Map<String, CompletableFuture<Void>> stages = new HashMap<>();
  final List<String> started = new ArrayList<>();
  volatile Middleware<Integer, Object> middleware = (self, action, next) -> next.dispatch(action);
  Enhancer.Control<Integer, Object> control;
  final RecordingStore<Integer, Object> store = storeWith(effects);

  private final Logger logger = Logger.getLogger("dev.ductile");

  final RecordingStore<Integer, Object> storeWith(Effects<Integer, Object> enhancer) {
    return RecordingStore.of(
        Store.<Integer, Object>builder(
                (state, action) -> action instanceof Integer number ? number : state, 0)
            .middleware((self, action, next) -> middleware.handle(self, action, next))
            .enhancer(enhancer)
            .enhancer(
                (given, next) -> {
                  control = given;
                  return next;
                }));
  }

  @BeforeEach
  void takeLogs() {
    logger.setFilter(entry -> !logged.add(entry));
  }

  @AfterEach
  void nothingUnexpectedWasLogged() {
    logger.setFilter(null);
    assertThat(drainLogs()).isEmpty();
  }

  /** Returns the messages of the exceptions logged since the last call. */
  List<String> drainLogs() {
    List<String> messages = logged.stream().map(entry -> entry.getThrown().getMessage()).toList();
    logged.clear();
    return messages;
  }

  /** An effect that runs until the test completes its stage. */
  CompletionStage<?> hold(Go go, Task<Integer, Object> task) {
    started.add(go.name());
    tasks.put(go.name(), task);
    stages.put(go.name(), new CompletableFuture<>());
    return stages.get(go.name());
  }

  void go(String... names) {
    for (String name : names) {
      store.dispatch(new Go(name));
      pass(0);
    }
  }

  void finish(String name) {
    stages.get(name).complete(null);
    pass(0);
  }

  void pass(long millis) {
    time.advance(Duration.ofMillis(millis));
  }

  /** Runs {@code work} under the store's lock. */
  void inMiddleware(Runnable work) {
    var usual = middleware;
    middleware =
        (self, action, next) -> {
          middleware = usual;
          work.run();
        };
    store.dispatch("held back");
  }

  /** The strings that were reduced, which is what the tests' effects dispatch. */
  List<Object> replies() {
    return store.actions().stream().filter(String.class::isInstance).toList();
  }

  static void assertCollected(WeakReference<?> reference) {
    for (int i = 0; i < 20 && reference.get() != null; i++) {
      System.gc();
    }
    assertThat(reference.get()).isNull();
  }
}
