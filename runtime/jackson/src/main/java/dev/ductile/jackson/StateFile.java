package dev.ductile.jackson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ductile.StateSource;
import dev.ductile.Subscription;
import dev.ductile.jackson.internal.files.AtomicFile;
import dev.ductile.jackson.internal.files.JsonFile;
import dev.ductile.jackson.internal.files.WriterLock;
import dev.ductile.jackson.internal.text.JsonText;
import dev.ductile.jackson.internal.text.Limits;
import java.io.CharConversionException;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
  private final StateCodec<S> codec;
  private final AtomicFile file;
  private final WriterLock writerLock;
  private final Optional<S> saved;

  // Guards the rest, and is held for a whole save.
  private final Object lock = new Object();
  private final List<Follower<?, S>> followers = new ArrayList<>();
  private int versionOnDisk;
  private boolean closing;
  private boolean closed;

  private StateFile(
      StateCodec<S> codec,
      AtomicFile file,
      WriterLock writerLock,
      Optional<StateCodec.Read<S>> found) {
    this.codec = codec;
    this.file = file;
    this.writerLock = writerLock;
    this.saved = found.map(StateCodec.Read::state);
    this.versionOnDisk = found.map(StateCodec.Read::version).orElse(codec.version());
  }

  /**
   * Reads a file, if there is one, and becomes its only writer. Missing folders are created.
   *
   * @throws StateJsonException if it is damaged, empty or of a newer version, or if a migration
   *     fails. The file stays as it was.
   * @throws IOException also if it is open already, as a {@code .lock} file beside it tells
   */
  public static <S> StateFile<S> open(Path file, StateJson<S> json) throws IOException {
    StateCodec<S> codec = requireNonNull(json, "json").codec();
    AtomicFile real = AtomicFile.at(requireNonNull(file, "file"));
    WriterLock writerLock = WriterLock.acquire(real.path());
    try {
      return new StateFile<>(codec, real, writerLock, read(file, real, codec));
    } catch (Throwable e) {
      try (writerLock) {
        throw e;
      }
    }
  }

  private static <S> Optional<StateCodec.Read<S>> read(
      Path named, AtomicFile file, StateCodec<S> codec) throws IOException {
    try {
      return file.exists()
          ? Optional.of(codec.read(JsonFile.checked(file.path(), Limits.STATE)))
          : Optional.empty();
    } catch (StateJsonException | CharConversionException e) {
      throw new StateJsonException(named + ": " + e.getMessage(), e);
    }
  }

  /** Returns the state that {@link #open} found, or empty if there was no file. */
  public Optional<S> saved() {
    return saved;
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
    requireNonNull(state, "state");
    synchronized (lock) {
      if (closed) {
        throw new IOException(file.path() + " is closed.");
      }
      JsonText json = codec.store(state).json();
      try {
        write(json);
      } catch (IOException e) {
        throw new IOException(file.path() + " could not be saved, and is as it was: " + e, e);
      }
    }
  }

  private void write(JsonText json) throws IOException {
    if (versionOnDisk < codec.version()) {
      file.keepCopy(".v" + versionOnDisk);
    }
    file.replace(
        out -> {
          Writer text = new OutputStreamWriter(out, UTF_8);
          json.reader().transferTo(text);
          text.flush();
        });
    versionOnDisk = codec.version();
  }

  /**
   * Saves a part of a store's state whenever it becomes another instance. The part as it is now is
   * not saved. Both {@code part} and the saving run on a daemon thread, which skips to the latest
   * state. A failure goes to the {@code dev.ductile} logger, and the save is tried again.
   *
   * @return stops following. Its {@code close} saves the last part, and throws {@link
   *     UncheckedIOException} if it cannot. Closing this file does the same.
   * @throws IllegalStateException if this is closed
   */
  public <T> Subscription follow(StateSource<T> source, Function<? super T, ? extends S> part) {
    Follower<T, S> follower =
        new Follower<>(
            requireNonNull(source, "source"),
            requireNonNull(part, "part"),
            this::save,
            file.path());
    synchronized (lock) {
      if (closing) {
        throw new IllegalStateException(file.path() + " is closed.");
      }
      follower.start();
      followers.add(follower);
    }
    return () -> {
      try {
        finish(follower);
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    };
  }

  /** A follower saves under its own lock, so ours may not be held while it is waited for. */
  private void finish(Follower<?, S> follower) throws IOException {
    try {
      follower.finish();
    } finally {
      synchronized (lock) {
        followers.remove(follower);
      }
    }
  }

  /**
   * Saves the last part that {@link #follow} has yet to save, and gives up the file.
   *
   * @throws IOException if that part cannot be saved. The file is given up all the same.
   */
  @Override
  public void close() throws IOException {
    Follower<?, S> follower;
    synchronized (lock) {
      closing = true;
      if (followers.isEmpty()) {
        if (!closed) {
          closed = true;
          writerLock.close();
        }
        return;
      }
      follower = followers.get(0);
    }
    // Closes again, for the other followers and the lock, whether or not this one fails.
    try (this) {
      finish(follower);
    }
  }
}
