package dev.ductile;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;

/** Runs test code on other threads, so that their failures reach the test. */
final class Threads {
  private Threads() {}

  static CompletableFuture<Void> start(Runnable work) {
    return CompletableFuture.runAsync(
        work,
        task -> {
          Thread thread = new Thread(task);
          thread.setDaemon(true);
          thread.start();
        });
  }

  static void await(CountDownLatch latch) {
    try {
      assertWithMessage("the latch opened").that(latch.await(60, SECONDS)).isTrue();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Waits for the daemon threads that have taken notifications over, and for their successors. */
  static void awaitNotifiers() {
    while (true) {
      var helper =
          Thread.getAllStackTraces().keySet().stream()
              .filter(thread -> thread.getName().equals("ductile-notifier"))
              .findAny();
      if (helper.isEmpty()) {
        return;
      }
      try {
        helper.get().join();
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
    }
  }

  /** A point where one thread stops until the test lets it go on. */
  static final class Gate {
    private final CountDownLatch reached = new CountDownLatch(1);
    private final CountDownLatch opened = new CountDownLatch(1);

    void pass() {
      reached.countDown();
      await(opened);
    }

    void awaitArrival() {
      await(reached);
    }

    void open() {
      opened.countDown();
    }
  }
}
