package dev.ductile.effects;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.ductile.internal.Log;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs in order on up to a number of threads. The JDK's pools either have no such limit, or
 * start new threads up to it while others are idle.
 */
final class Workers implements Executor {
  private static final long IDLE_SECONDS = 1;

  private final int limit;
  private final Executor threads;

  // Guarded by this. Linked, so that a long queue leaves no large array behind.
  private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
  private int busy;

  Workers(int limit, ThreadFactory factory) {
    this.limit = limit;
    this.threads =
        new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, IDLE_SECONDS, SECONDS, new SynchronousQueue<>(), factory);
  }

  @Override
  public synchronized void execute(Runnable job) {
    if (busy == limit) {
      waiting.add(job);
    } else {
      threads.execute(() -> work(job));
      busy++;
    }
  }

  private void work(Runnable first) {
    for (Runnable job = first; job != null; job = nextOrRest()) {
      Log.attempt("A job of the effects failed.", job);
      // An interrupt was meant for that job alone.
      Thread.interrupted();
    }
  }

  private synchronized @Nullable Runnable nextOrRest() {
    Runnable next = waiting.poll();
    if (next == null) {
      busy--;
    }
    return next;
  }
}
