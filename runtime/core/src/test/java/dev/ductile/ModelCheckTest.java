package dev.ductile;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jetbrains.lincheck.Lincheck;
import org.junit.jupiter.api.Test;

/** Lincheck tries the interleavings of each scenario, and fails on the first that breaks it. */
class ModelCheckTest {
  /** Lincheck tries the fewest thread switches first, and finds a missing guard within 100. */
  private static final int INTERLEAVINGS = 150;

  private static void inParallel(Runnable... tasks) {
    Thread[] threads = new Thread[tasks.length];
    for (int i = 0; i < tasks.length; i++) {
      threads[i] = new Thread(tasks[i]);
      threads[i].start();
    }
    try {
      for (Thread thread : threads) {
        thread.join();
      }
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Fails if it is entered twice at once, sees an older state, or misses the last one. */
  private static final class Watcher implements Consumer<Integer> {
    private final AtomicInteger inside = new AtomicInteger();
    private volatile int last = -1;
    private volatile boolean broken;

    @Override
    public void accept(Integer state) {
      if (inside.incrementAndGet() != 1 || state < last) {
        broken = true;
      }
      last = state;
      inside.decrementAndGet();
    }

    void check(int expected) {
      if (broken || last != expected) {
        throw new AssertionError("overlapped or out of order: " + broken + "; last seen: " + last);
      }
    }
  }

  @Test
  void listenersNeverOverlapAndGetTheLastState() {
    Lincheck.runConcurrentTest(
        INTERLEAVINGS,
        () -> {
          Store<Integer, Integer> store = Store.create(Integer::sum, 0);
          Watcher watcher = new Watcher();
          store.subscribe(watcher);
          inParallel(() -> store.dispatch(1), () -> store.dispatch(2), () -> store.dispatch(4));
          watcher.check(7);
        });
  }

  @Test
  void dispatchFromAListenerIsNotLostInARace() {
    Lincheck.runConcurrentTest(
        INTERLEAVINGS,
        () -> {
          Store<Integer, Integer> store = Store.create(Integer::sum, 0);
          Watcher watcher = new Watcher();
          store.subscribe(
              state -> {
                if (store.getState() < 10) {
                  store.dispatch(10);
                }
              });
          store.subscribe(watcher);
          inParallel(() -> store.dispatch(1), () -> store.dispatch(2));
          watcher.check(13);
        });
  }

  @Test
  void viewThatConnectsDuringDispatchesEndsOnTheLastValue() {
    Lincheck.runConcurrentTest(
        INTERLEAVINGS,
        () -> {
          Store<Integer, Integer> store = Store.create(Integer::sum, 0);
          Watcher watcher = new Watcher();
          inParallel(
              () -> {
                store.dispatch(1);
                store.dispatch(2);
              },
              () -> store.select(state -> state, Runnable::run, watcher));
          watcher.check(3);
        });
  }

  @Test
  void batchIsNotInterruptedAndItsResultIsHeard() {
    Lincheck.runConcurrentTest(
        INTERLEAVINGS,
        () -> {
          Store<Integer, Integer> store = Store.create((digits, digit) -> digits * 10 + digit, 0);
          Watcher watcher = new Watcher();
          store.subscribe(watcher);
          inParallel(() -> store.dispatchAll(List.of(1, 2)), () -> store.dispatch(3));
          watcher.check(store.getState() == 123 ? 123 : 312);
        });
  }

  @Test
  void scopeNeverGoesBackToAnOlderStateWhenItsRowIsGone() {
    Lincheck.runConcurrentTest(
        INTERLEAVINGS,
        () -> {
          Store<Integer, Integer> store = Store.create(Integer::sum, 0);
          Store<Integer, Integer> row = store.scope(sum -> sum < 3 ? sum : null, step -> step);
          Watcher watcher = new Watcher();
          inParallel(
              () -> {
                row.dispatch(1);
                row.dispatch(1);
                watcher.accept(row.getState());
                row.dispatch(1);
              },
              row::getState);
          watcher.accept(row.getState());
          watcher.check(2);
        });
  }

  @Test
  void listenerThatJoinsAScopeHearsOfAChangeBack() {
    Lincheck.runConcurrentTest(
        INTERLEAVINGS,
        () -> {
          Store<Integer, Integer> store = Store.create(Integer::sum, 0);
          Store<Integer, Integer> parity = store.scope(sum -> sum % 2, step -> step);
          Watcher watcher = new Watcher();
          inParallel(
              () -> parity.dispatch(1),
              () -> parity.subscribe(odd -> watcher.accept(store.getState())));
          parity.dispatch(1);
          watcher.check(2);
        });
  }

  @Test
  void dispatchAndGetGivesEachCallerItsOwnResult() {
    Lincheck.runConcurrentTest(
        INTERLEAVINGS,
        () -> {
          Store<Integer, Integer> store = Store.create(Integer::sum, 0);
          Store<Integer, Integer> scope = store.scope(sum -> sum, step -> step);
          Watcher watcher = new Watcher();
          store.subscribe(watcher);
          int[] results = new int[2];
          inParallel(
              () -> results[0] = store.dispatchAndGet(1),
              () -> results[1] = scope.dispatchAndGet(1));
          watcher.check(2);
          if (results[0] + results[1] != 3) {
            throw new AssertionError("The results are " + results[0] + " and " + results[1]);
          }
        });
  }
}
