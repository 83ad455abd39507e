package dev.ductile.jackson;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The right to append to a log. It locks a file beside the log, because on POSIX a process loses
 * its lock on a file whenever it closes that file, as each replay does.
 */
final class WriterLock implements Closeable {
  /** Asked first, since even a failed attempt would close the lock file. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel channel;

  private WriterLock(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  static WriterLock acquire(Path log) throws IOException {
    Path real = log.toRealPath();
    Path path = real.resolveSibling(real.getFileName() + ".lock");
    if (!HELD.add(path)) {
      throw openAlready(log);
    }
    try {
      FileChannel channel =
          FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        if (channel.tryLock() == null) {
          throw openAlready(log);
        }
        return new WriterLock(path, channel);
      } catch (IOException | RuntimeException e) {
        channel.close();
        throw e;
      }
    } catch (IOException | RuntimeException e) {
      HELD.remove(path);
      throw e;
    }
  }

  private static IOException openAlready(Path log) {
    return new IOException(log + " is open already. A log can have only one writer.");
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      HELD.remove(path);
    }
  }
}
