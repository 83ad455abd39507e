package dev.ductile.jackson.internal.state;

import static java.util.Objects.requireNonNull;

import dev.ductile.StateSource;
import dev.ductile.Subscription;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Knows what of a store's state is yet to be saved. It reads the store and saves under the file's
 * lock, so a part that it took before another save is never written after that.
 */
final class Follower<T, S> {
  /** What looking for a change led to. */
  enum Result {
    NOTHING_TO_SAVE,
    SAVED,
    FAILED,
    /** The part is the one that failed last, and its next try is not due. */
    STILL_FAILING
  }

  private final SavedState<S> file;
  private final StateSource<T> source;
  private final Function<? super T, ? extends S> part;
  private final boolean yieldsToDirectSave;
  private final SavingThread thread;
  private volatile Subscription changes = () -> {};

  /** The state at the last direct save, until the store leaves it, if only for a moment. */
  private final AtomicReference<@Nullable T> stateOfDirectSave = new AtomicReference<>();

  // Guarded by the file's lock. The state is null if its part may not be the one in the file.
  private @Nullable T savedState;
  private S savedPart;
  private @Nullable S failedPart;
  private @Nullable Throwable failure;
  private volatile boolean finished;

  Follower(
      SavedState<S> file,
      StateSource<T> source,
      Function<? super T, ? extends S> part,
      Policy policy) {
    this.file = file;
    this.source = source;
    this.part = part;
    this.yieldsToDirectSave = policy.yieldsToDirectSave();
    this.thread = new SavingThread(file.path(), policy, this::saveOnOwnThread);
    // Saving this one would overwrite the file of a store that has yet to be given its content.
    T state = source.getState();
    savedState = state;
    savedPart = part.apply(state);
  }

  void start() {
    changes = source.subscribe(state -> changed());
    thread.start();
  }

  /** This is all that a dispatch pays. */
  private void changed() {
    T standing = stateOfDirectSave.get();
    // Not the notification's state, which may be from before that save.
    if (standing != null && source.getState() != standing) {
      stateOfDirectSave.compareAndSet(standing, null);
    }
    thread.wake();
  }

  /** Returns what to tell, under the file's lock, of the state that was saved. */
  Consumer<S> beforeDirectSave() {
    T state = source.getState();
    return written -> {
      savedPart = written;
      savedState = null;
      failedPart = null;
      stateOfDirectSave.set(yieldsToDirectSave ? state : null);
      changed();
    };
  }

  private Result saveOnOwnThread(boolean retryIsDue) {
    synchronized (file) {
      return finished ? Result.NOTHING_TO_SAVE : saveAndReport(retryIsDue);
    }
  }

  /** Saves on the caller's thread, which holds the file's lock. Returns the failure, if any. */
  Optional<Throwable> flush() {
    saveAndReport(true);
    return Optional.ofNullable(failure);
  }

  /** Like {@link #flush}, but nothing is saved or reported afterwards. */
  Optional<Throwable> saveLast() {
    finished = true;
    save(true);
    return Optional.ofNullable(failure);
  }

  private Result saveAndReport(boolean retryIsDue) {
    boolean wasFailing = failure != null;
    Result result = save(retryIsDue);
    // A failure also ends when the store goes back to what the file holds.
    if (result == Result.SAVED || result == Result.FAILED || (wasFailing && failure == null)) {
      thread.report(Optional.ofNullable(failure));
    }
    return result;
  }

  private Result save(boolean retryIsDue) {
    try {
      T state = source.getState();
      if (state == savedState || state == stateOfDirectSave.get()) {
        return succeeded(Result.NOTHING_TO_SAVE);
      }
      stateOfDirectSave.set(null);
      S latest = requireNonNull(part.apply(state), "The part to save is null.");
      if (latest == failedPart && !retryIsDue) {
        return Result.STILL_FAILING;
      }
      boolean differs = latest != savedPart;
      if (differs) {
        failedPart = latest;
        file.write(latest);
        savedPart = latest;
      }
      savedState = state;
      return succeeded(differs ? Result.SAVED : Result.NOTHING_TO_SAVE);
    } catch (Throwable e) {
      failure = e;
      return Result.FAILED;
    }
  }

  private Result succeeded(Result result) {
    failure = null;
    failedPart = null;
    return result;
  }

  /** Lets go of the store. The thread ends once it has delivered the outcomes so far. */
  void stop() {
    finished = true;
    thread.finish();
    changes.close();
  }
}
