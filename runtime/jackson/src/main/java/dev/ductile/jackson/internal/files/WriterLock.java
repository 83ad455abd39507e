package dev.ductile.jackson.internal.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The right to write a file. It locks a second file beside that one, because on POSIX a process
 * loses its lock on a file whenever it closes that file, as each replay does.
 *
 * <p>Even a refused attempt would close the lock file. So a system property is asked first, which
 * copies of this class in other class loaders see too.
 */
public final class WriterLock implements Closeable {
  private static final String PROPERTY_PREFIX = "dev.ductile.writer:";

  /** Channels that met a lock of this process all the same. They stay open, to be tried again. */
  private static final Map<Path, FileChannel> UNCLOSABLE = new ConcurrentHashMap<>();

  private final String property;
  private final FileChannel channel;

  private WriterLock(String property, FileChannel channel) {
    this.property = property;
    this.channel = channel;
  }

  /** Locks a file that is named without symbolic links. */
  public static WriterLock acquire(Path file) throws IOException {
    String property = PROPERTY_PREFIX + file;
    if (System.getProperties().putIfAbsent(property, "open") != null) {
      throw openAlready(file);
    }
    try {
      return new WriterLock(property, lock(file));
    } catch (Throwable e) {
      System.clearProperty(property);
      throw e;
    }
  }

  private static FileChannel lock(Path file) throws IOException {
    Path path = file.resolveSibling(file.getFileName() + ".lock");
    FileChannel channel = UNCLOSABLE.remove(path);
    if (channel == null) {
      channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }
    try {
      if (channel.tryLock() == null) {
        throw openAlready(file);
      }
      return channel;
    } catch (OverlappingFileLockException heldHere) {
      UNCLOSABLE.put(path, channel);
      throw openAlready(file);
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  private static IOException openAlready(Path file) {
    return new IOException(file + " is open already. It can have only one writer.");
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      System.clearProperty(property);
    }
  }
}
