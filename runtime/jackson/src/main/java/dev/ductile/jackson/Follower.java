package dev.ductile.jackson;

import static java.util.Objects.requireNonNull;

import dev.ductile.StateSource;
import dev.ductile.Subscription;
import dev.ductile.jackson.internal.text.Problems;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Saves a part of a store's state on a thread of its own. */
final class Follower<T, S> {
  interface Saver<S> {
    void save(S part) throws IOException;
  }

  /** Waking the thread costs as much as many dispatches, so it rests between rounds. */
  private static final long REST_MILLIS = 20;

  private static final long FIRST_RETRY_MILLIS = 500;
  private static final long LAST_RETRY_MILLIS = 30_000;

  private final StateSource<T> source;
  private final Function<? super T, ? extends S> part;
  private final Saver<S> saver;
  private final Path file;
  private final Semaphore wakeUps = new Semaphore(0);
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean woken;
  private volatile Subscription changes = () -> {};

  // Guarded by this.
  private T savedState;
  private S savedPart;
  private @Nullable String loggedFailure;

  Follower(
      StateSource<T> source, Function<? super T, ? extends S> part, Saver<S> saver, Path file) {
    this.source = source;
    this.part = part;
    this.saver = saver;
    this.file = file;
    // Saving this one would overwrite the file of a store that has yet to be given its content.
    savedState = source.getState();
    savedPart = part.apply(savedState);
  }

  void start() {
    changes = source.subscribe(state -> wake());
    Thread thread = new Thread(this::run, "ductile-save " + file.getFileName());
    thread.setDaemon(true);
    thread.start();
  }

  /** This is all that a dispatch pays. */
  private void wake() {
    if (!woken) {
      woken = true;
      wakeUps.release();
    }
  }

  private void run() {
    long retryMillis = FIRST_RETRY_MILLIS;
    while (finished.getCount() > 0) {
      // In this order, and before the state is read, so that no change goes unnoticed.
      wakeUps.drainPermits();
      woken = false;
      boolean saved = saveOrLog();
      try {
        if (!finished.await(REST_MILLIS, TimeUnit.MILLISECONDS)) {
          var unused =
              wakeUps.tryAcquire(saved ? Long.MAX_VALUE : retryMillis, TimeUnit.MILLISECONDS);
        }
      } catch (InterruptedException ignored) {
        // Only closing ends the saving. To stop here would lose every later change in silence.
      }
      retryMillis = saved ? FIRST_RETRY_MILLIS : Math.min(retryMillis * 2, LAST_RETRY_MILLIS);
    }
  }

  private synchronized boolean saveOrLog() {
    try {
      if (finished.getCount() > 0) {
        saveIfChanged();
      }
      loggedFailure = null;
      return true;
    } catch (Throwable e) {
      // A full disk would fill the log too.
      if (!e.toString().equals(loggedFailure)) {
        loggedFailure = e.toString();
        Problems.LOGGER.log(Level.WARNING, "The state is not saved in " + file + " yet. " + e, e);
      }
      return false;
    }
  }

  private synchronized void saveIfChanged() throws IOException {
    T state = source.getState();
    if (state != savedState) {
      S latest = part.apply(state);
      if (latest != savedPart) {
        saver.save(requireNonNull(latest, "The part to save is null."));
        savedPart = latest;
      }
      savedState = state;
    }
  }

  /** Stops following, and saves the last part on the caller's thread. */
  void finish() throws IOException {
    changes.close();
    synchronized (this) {
      if (finished.getCount() == 0) {
        return;
      }
      finished.countDown();
      wakeUps.release();
      try {
        saveIfChanged();
      } catch (IOException | RuntimeException e) {
        throw new IOException("The last state is not saved in " + file + ". " + e, e);
      }
    }
  }
}
