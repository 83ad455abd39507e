package dev.ductile;

import static com.google.common.truth.Truth.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import reactor.adapter.JdkFlowAdapter;

/** Promise 4: no thread is kept delivering for others. If one is, these tests never end. */
class HandOverTest {
  private final Store<Integer, Integer> store = Store.create(Integer::sum, 0);
  private final ExecutorService feed = Executors.newSingleThreadExecutor();
  private final CountDownLatch takenOver = new CountDownLatch(1);
  private volatile Thread successor;
  private volatile int lastSeen;

  /** As long as it runs on this thread, another thread's action arrives during each call. */
  private Consumer<Integer> outpaced() {
    Thread caller = Thread.currentThread();
    return state -> {
      if (Thread.currentThread() == caller) {
        CompletableFuture.runAsync(() -> store.dispatch(1), feed).join();
      } else {
        successor = Thread.currentThread();
        lastSeen = state;
        takenOver.countDown();
      }
    };
  }

  private void assertDaemonDeliversTheLastState() {
    Threads.await(takenOver);
    assertThat(successor.isDaemon()).isTrue();
    assertThat(lastSeen).isEqualTo(store.getState());
  }

  @AfterEach
  void stopFeed() {
    feed.shutdown();
  }

  @Test
  void dispatchReturnsWhileOthersKeepDispatching() {
    store.subscribe(outpaced());
    store.dispatch(1);
    assertDaemonDeliversTheLastState();
  }

  @Test
  void selectOnADirectExecutorReturns() {
    store.select(state -> state, Runnable::run, outpaced());
    assertDaemonDeliversTheLastState();
  }

  @Test
  void subscribingToThePublisherReturns() {
    JdkFlowAdapter.flowPublisherToFlux(store.publisher()).subscribe(outpaced());
    assertDaemonDeliversTheLastState();
  }

  @Test
  void subscriberThatRequestsOneAtATimeDoesNotHoldADispatch() {
    Consumer<Integer> listener = outpaced();
    JdkFlowAdapter.flowPublisherToFlux(store.publisher())
        .doOnNext(
            state -> {
              if (state > 0) {
                listener.accept(state);
              }
            })
        .limitRate(1)
        .subscribe();
    store.dispatch(1);
    assertDaemonDeliversTheLastState();
  }

  @Test
  void listenersFailureOnTheDaemonThreadIsLogged() throws InterruptedException {
    var bug = new IllegalStateException();
    store.subscribe(outpaced());
    store.subscribe(
        state -> {
          if (successor != null) {
            throw bug;
          }
        });
    try (Logs logs = new Logs()) {
      store.dispatch(1);
      assertThat(logs.next().getThrown()).isSameInstanceAs(bug);
    }
  }
}
