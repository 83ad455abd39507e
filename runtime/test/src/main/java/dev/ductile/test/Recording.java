package dev.ductile.test;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Actions in order, each of which one wait can take. */
final class Recording<A> {
  private final List<A> actions = new ArrayList<>();
  private final BitSet taken = new BitSet();

  synchronized void add(A action) {
    actions.add(action);
    notifyAll();
  }

  synchronized List<A> all() {
    return List.copyOf(actions);
  }

  synchronized List<A> notTaken() {
    return IntStream.range(0, actions.size())
        .filter(i -> !taken.get(i))
        .mapToObj(actions::get)
        .toList();
  }

  synchronized A take(Predicate<? super A> condition, String description, Duration timeout) {
    long start = System.nanoTime();
    long nanos = NANOSECONDS.convert(requireNonNull(timeout, "timeout"));
    for (int i = 0; ; i++) {
      while (i == actions.size()) {
        long left = nanos - (System.nanoTime() - start);
        if (left <= 0) {
          throw new AssertionError(
              "No new "
                  + description
                  + " was reduced within "
                  + MILLISECONDS.convert(timeout)
                  + " ms. Reduced so far: "
                  + Shown.list(actions));
        }
        try {
          NANOSECONDS.timedWait(this, left);
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new AssertionError("Interrupted while waiting for " + description, e);
        }
      }
      if (!taken.get(i) && condition.test(actions.get(i))) {
        taken.set(i);
        return actions.get(i);
      }
    }
  }
}
