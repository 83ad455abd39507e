package dev.ductile.test;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ductile.AsyncAction;
import dev.ductile.Store;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecordingStoreTest {
  private static final Duration LONG = Duration.ofSeconds(60);

  private final RecordingStore<String, Object> store =
      RecordingStore.of(
          Store.<String, Object>builder((state, action) -> state + action, "")
              .middleware(
                  (s, action, next) -> {
                    if (!action.equals("held")) {
                      next.dispatch(action);
                    }
                  }));

  @Test
  void awaitsAnActionFromAnotherThread() {
    AsyncAction<Integer> load =
        AsyncAction.of(store, "loading ", number -> number, Throwable::toString);
    load.start(() -> CompletableFuture.supplyAsync(() -> 7));
    assertThat(store.await(Integer.class, LONG)).isEqualTo(7);
    assertThat(store.getState()).isEqualTo("loading 7");
  }

  @Test
  void recordsWhatWasReducedAndReturnsEachActionOnce() {
    Stream.of("a", "held", 1, "b").forEach(store::dispatch);
    assertThat(store.actions()).containsExactly("a", 1, "b").inOrder();
    assertThat(store.await("b"::equals, Duration.ZERO)).isEqualTo("b");
    assertThat(store.await(String.class, Duration.ZERO)).isEqualTo("a");
    assertThat(
            assertThrows(
                AssertionError.class, () -> store.await(String.class, Duration.ofMillis(5))))
        .hasMessageThat()
        .isEqualTo("No new String was reduced within 5 ms. Reduced so far: [a, 1, b]");
  }

  @Test
  void recordsTheWrappedActionsOfAScopesBatchWhichNotifiesOnce() {
    Store<Integer, Integer> length = store.scope(String::length, number -> "#" + number);
    List<Integer> heard = new ArrayList<>();
    length.subscribe(heard::add);
    length.dispatchAll(List.of(1, 2));
    assertThat(store.actions()).containsExactly("#1", "#2").inOrder();
    assertThat(heard).containsExactly(4);
  }

  @Test
  void namesTheActionsThatNoWaitReturned() {
    store.dispatchAll(List.of("a", 1, "b"));
    store.await(Integer.class, Duration.ZERO);
    assertThat(assertThrows(AssertionError.class, store::assertAllAwaited))
        .hasMessageThat()
        .isEqualTo("Reduced, but not awaited: [a, b]");
    store.await(String.class, Duration.ZERO);
    store.await(String.class, Duration.ZERO);
    store.assertAllAwaited();
  }
}
