package dev.ductile.jackson;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.ductile.StateSource;
import dev.ductile.Subscription;
import dev.ductile.jackson.internal.state.Policy;
import dev.ductile.jackson.internal.state.SavedState;
import dev.ductile.jackson.internal.text.Refusal;
import java.io.CharConversionException;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A file that holds one state. What cannot be read is never overwritten, and a crash at any moment
 * leaves the old state or the new one. Safe across threads.
 *
 * <pre>{@code
 * try (StateFile<App> file = StateFile.open(path, StateJson.of(App.class))) {
 *   var store = Store.create(AppReducer.INSTANCE, file.saved().orElseGet(AppReducer::initialState));
 *   file.follow(store, app -> app);
 * }
 * }</pre>
 */
public final class StateFile<S> implements Closeable {
  private final SavedState<S> file;

  private StateFile(SavedState<S> file) {
    this.file = file;
  }

  /**
   * Reads a file, if there is one, and becomes its only writer. Missing folders are created.
   *
   * @throws StateJsonException if it is damaged, empty or of a newer version, or if a migration
   *     fails. The file stays as it was.
   * @throws IOException also if it is open already, as a {@code .lock} file beside it tells, or if
   *     the path is not of the default file system
   */
  public static <S> StateFile<S> open(Path file, StateJson<S> json) throws IOException {
    requireNonNull(json, "json");
    try {
      return new StateFile<>(
          SavedState.open(requireNonNull(file, "file"), json.codec(), json::textOf));
    } catch (Refusal | CharConversionException e) {
      throw new StateJsonException(
          file + ": " + e.getMessage(), e instanceof Refusal ? e.getCause() : e);
    }
  }

  /** Returns the state that {@link #open} found, or empty if there was no file. */
  public Optional<S> saved() {
    return file.found();
  }

  /**
   * Replaces the file, and returns once the state is on the disk. The first save after a migration
   * keeps the old file beside it, with {@code .v} and the old version added to its name. If this
   * throws, the file is as it was.
   *
   * @throws StateJsonException if the state would not be read back equal, or is over a limit
   * @throws IOException if the disk fails, or this is closed
   */
  public void save(S state) throws IOException {
    file.save(requireNonNull(state, "state"));
  }

  /**
   * Saves a part of a store's state whenever it becomes another instance. The part as it is now is
   * not saved. Both {@code part} and the saving run on a daemon thread, which skips to the latest
   * state. A failure goes to the {@code dev.ductile} logger, and the save is tried again.
   *
   * <p>A direct {@link #save} stands until the store's state next changes.
   *
   * @return stops following. Its {@code close} saves the last part, and throws {@link
   *     UncheckedIOException} if it cannot. Closing this file does the same.
   * @throws IllegalStateException if this is closed
   */
  public <T> Subscription follow(StateSource<T> source, Function<? super T, ? extends S> part) {
    return follow(source, part, new Policy(0, outcome -> {}, true));
  }

  /**
   * Like {@link #follow(StateSource, Function)}, but paces the saves and says how each went. A
   * change is saved at once, but at most one save starts in each {@code interval}. After a direct
   * {@link #save} of anything else, the part is due to be saved again.
   *
   * @param outcome gets the failure, or empty, after each attempt of this follower's or of {@link
   *     #flush}. It runs on the saving thread with no lock held, so it may dispatch, flush or
   *     close. What it throws is logged.
   * @throws IllegalArgumentException if the interval is negative
   */
  public <T> Subscription follow(
      StateSource<T> source,
      Function<? super T, ? extends S> part,
      Duration interval,
      Consumer<? super Optional<Throwable>> outcome) {
    if (requireNonNull(interval, "interval").isNegative()) {
      throw new IllegalArgumentException(
          "The interval may not be negative, but is " + interval + ".");
    }
    return follow(
        source,
        part,
        new Policy(NANOSECONDS.convert(interval), requireNonNull(outcome, "outcome"), false));
  }

  private <T> Subscription follow(
      StateSource<T> source, Function<? super T, ? extends S> part, Policy policy) {
    return file.follow(requireNonNull(source, "source"), requireNonNull(part, "part"), policy);
  }

  /**
   * Returns once all that {@code follow} had yet to save is on the disk. It saves on this thread,
   * and waits for neither an interval nor an outcome, so middleware may call it.
   *
   * @throws IOException if that cannot be saved, or this is closed
   */
  public void flush() throws IOException {
    file.flush();
  }

  /**
   * Saves the last part that {@link #follow} has yet to save, and gives up the file.
   *
   * @throws IOException if that part cannot be saved. The file is given up all the same.
   */
  @Override
  public void close() throws IOException {
    file.close();
  }
}
