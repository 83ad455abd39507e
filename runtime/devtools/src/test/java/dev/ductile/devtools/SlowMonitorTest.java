package dev.ductile.devtools;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.ductile.ActionCatalog;
import dev.ductile.Store;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whatever the bridge waits for, dispatch does not. */
class SlowMonitorTest {
  private static final ActionCatalog<Integer> NO_ACTIONS = ActionCatalog.<Integer>builder().build();

  @Test
  void serverThatNeverAnswersStallsNoDispatch() throws IOException {
    try (var silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        DevTools<Integer, Integer> devTools =
            DevTools.builder("Sum", NO_ACTIONS)
                .server("127.0.0.1", silent.getLocalPort())
                .build()) {
      Store<Integer, Integer> store =
          Store.<Integer, Integer>builder(Integer::sum, 0).enhancer(devTools).build();
      try (var accepted = silent.accept()) {
        IntStream.range(0, 100_000).forEach(i -> store.dispatch(1));
        assertThat(store.getState()).isEqualTo(100_000);
      }
    }
  }

  /** A state whose conversion to JSON waits until the test lets it go on. */
  record Held(int count, CountDownLatch reached, CountDownLatch released) {
    @JsonValue
    int toJson() throws InterruptedException {
      reached.countDown();
      released.await();
      return count;
    }
  }

  @Test
  void bridgeThatFellBehindSendsOneHistoryInsteadOfABacklog() throws InterruptedException {
    Held start = new Held(0, new CountDownLatch(1), new CountDownLatch(1));
    try (StandIn monitor = StandIn.start(0);
        DevTools<Held, Integer> devTools =
            DevTools.builder("Held", NO_ACTIONS)
                .server("127.0.0.1", monitor.getPort())
                .maxActions(2)
                .build()) {
      Store<Held, Integer> store =
          Store.<Held, Integer>builder(
                  (held, by) -> new Held(held.count + by, held.reached, held.released), start)
              .enhancer(devTools)
              .build();
      start.reached.await();
      IntStream.range(0, 100_000).forEach(i -> store.dispatch(1));
      start.released.countDown();
      monitor.next("STATE");
      assertThat(monitor.nextHistory().path("computedStates").findValuesAsText("state"))
          .containsExactly("99998", "99999", "100000")
          .inOrder();
    }
  }
}
