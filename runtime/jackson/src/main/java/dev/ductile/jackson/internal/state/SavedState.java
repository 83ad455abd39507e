package dev.ductile.jackson.internal.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ductile.StateSource;
import dev.ductile.Subscription;
import dev.ductile.jackson.internal.files.AtomicFile;
import dev.ductile.jackson.internal.files.JsonFile;
import dev.ductile.jackson.internal.files.WriterLock;
import dev.ductile.jackson.internal.text.JsonText;
import dev.ductile.jackson.internal.text.Limits;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;

/** The work behind {@code StateFile}. Its monitor is the file's lock, held for a whole save. */
public final class SavedState<S> implements Closeable {
  private final Function<S, JsonText> writer;
  private final int version;
  private final AtomicFile file;
  private final WriterLock writerLock;
  private final Optional<S> found;
  private final List<Follower<?, S>> followers = new CopyOnWriteArrayList<>();

  // Guarded by this.
  private int versionOnDisk;
  private boolean closed;

  private SavedState(
      StateCodec<S> codec, Function<S, JsonText> writer, AtomicFile file, WriterLock writerLock)
      throws IOException {
    Optional<StateCodec.Read<S>> read =
        file.exists()
            ? Optional.of(codec.read(JsonFile.checked(file.path(), Limits.STATE)))
            : Optional.empty();
    this.writer = writer;
    this.version = codec.version();
    this.file = file;
    this.writerLock = writerLock;
    this.found = read.map(StateCodec.Read::state);
    this.versionOnDisk = read.map(StateCodec.Read::version).orElse(version);
  }

  /** {@code writer} gives a state's text, and throws what users should see if it has none. */
  public static <S> SavedState<S> open(Path path, StateCodec<S> codec, Function<S, JsonText> writer)
      throws IOException {
    AtomicFile file = AtomicFile.at(path);
    WriterLock writerLock = WriterLock.acquire(file.path());
    try {
      return new SavedState<>(codec, writer, file, writerLock);
    } catch (Throwable e) {
      try (writerLock) {
        throw e;
      }
    }
  }

  public Optional<S> found() {
    return found;
  }

  Path path() {
    return file.path();
  }

  /** Saves a state that no follower chose. */
  public void save(S state) throws IOException {
    // Before waiting for the lock: a change to a store in the meantime comes after this save.
    List<Consumer<S>> notices = followers.stream().map(Follower::beforeDirectSave).toList();
    synchronized (this) {
      write(state);
      notices.forEach(notice -> notice.accept(state));
    }
  }

  synchronized void write(S state) throws IOException {
    requireOpen();
    JsonText json = writer.apply(state);
    try {
      if (versionOnDisk < version) {
        file.keepCopy(".v" + versionOnDisk);
      }
      file.replace(
          out -> {
            Writer text = new OutputStreamWriter(out, UTF_8);
            json.reader().transferTo(text);
            text.flush();
          });
    } catch (IOException e) {
      throw new IOException(path() + " could not be saved, and is as it was: " + e, e);
    }
    versionOnDisk = version;
  }

  private void requireOpen() throws IOException {
    if (closed) {
      throw new IOException(path() + " is closed.");
    }
  }

  public <T> Subscription follow(
      StateSource<T> source, Function<? super T, ? extends S> part, Policy policy) {
    Follower<T, S> follower = new Follower<>(this, source, part, policy);
    try {
      follower.start();
      synchronized (this) {
        if (closed) {
          throw new IllegalStateException(path() + " is closed.");
        }
        followers.add(follower);
      }
    } catch (Throwable e) {
      follower.stop();
      throw e;
    }
    return () -> {
      try {
        finish(follower);
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    };
  }

  private void finish(Follower<?, S> follower) throws IOException {
    try {
      synchronized (this) {
        if (followers.remove(follower)) {
          forEach(List.of(follower), Follower::saveLast);
        }
      }
    } finally {
      follower.stop();
    }
  }

  public synchronized void flush() throws IOException {
    requireOpen();
    forEach(followers, Follower::flush);
  }

  @Override
  public void close() throws IOException {
    List<Follower<?, S>> last = new ArrayList<>();
    try {
      synchronized (this) {
        if (!closed) {
          try (writerLock) {
            last.addAll(followers);
            forEach(last, Follower::saveLast);
          } finally {
            closed = true;
            followers.clear();
          }
        }
      }
    } finally {
      last.forEach(Follower::stop);
    }
  }

  /** Gives each follower its turn, whether or not an earlier one fails. */
  private void forEach(
      List<Follower<?, S>> all, Function<Follower<?, S>, Optional<Throwable>> saving)
      throws IOException {
    IOException failed = null;
    for (Follower<?, S> follower : all) {
      Throwable failure = saving.apply(follower).orElse(null);
      if (failure != null && failed != null) {
        failed.addSuppressed(failure);
      } else if (failure != null) {
        failed =
            new IOException("The last state is not saved in " + path() + ". " + failure, failure);
      }
    }
    if (failed != null) {
      throw failed;
    }
  }
}
