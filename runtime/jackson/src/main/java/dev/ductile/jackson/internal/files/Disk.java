package dev.ductile.jackson.internal.files;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.ductile.internal.Log;
import java.io.Closeable;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/** Makes changes outlast a power cut. No interrupt stops any of it. */
public final class Disk {
  /**
   * Forces a file to the drive. On macOS only a channel does that, and only an asynchronous channel
   * is not closed by an interrupt. It works on the caller's thread all the same.
   */
  public static final class Syncer implements Closeable {
    private final AsynchronousFileChannel channel;

    public Syncer(Path file) throws IOException {
      channel = AsynchronousFileChannel.open(file, StandardOpenOption.WRITE);
    }

    public void sync() throws IOException {
      channel.force(true);
    }

    @Override
    public void close() throws IOException {
      channel.close();
    }
  }

  interface Step {
    void run() throws IOException;
  }

  private static final boolean IS_WINDOWS = File.separatorChar == '\\';
  private static final int RENAME_TRIES_ON_WINDOWS = 40;
  private static final long PAUSE_MILLIS = 25;
  private static final Set<Path> UNSYNCABLE_FOLDERS = ConcurrentHashMap.newKeySet();

  private Disk() {}

  /** Other file systems promise neither locks nor that anything reaches a drive. */
  public static void requireReal(Path file) throws FileSystemException {
    if (!file.getFileSystem().equals(FileSystems.getDefault())) {
      throw new FileSystemException(
          file.toString(),
          null,
          "It is not on the default file system, where alone it could be kept safe");
    }
  }

  public static void appendDurably(Path file, byte[] bytes) throws IOException {
    try (FileOutputStream out = new FileOutputStream(file.toFile(), true);
        Syncer syncer = new Syncer(file)) {
      out.write(bytes);
      syncer.sync();
    }
    syncFolderOf(file);
  }

  /** Windows refuses this while a virus scanner or an indexer has either file open. */
  static void rename(Path from, Path to) throws IOException {
    retry(
        IS_WINDOWS ? RENAME_TRIES_ON_WINDOWS : 1,
        () -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
  }

  static void retry(int tries, Step step) throws IOException {
    boolean interrupted = false;
    try {
      for (int left = tries - 1; left > 0; left--) {
        try {
          step.run();
          return;
        } catch (FileSystemException inUse) {
          interrupted |= Thread.interrupted();
          LockSupport.parkNanos(MILLISECONDS.toNanos(PAUSE_MILLIS));
        }
      }
      step.run();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** A new file's name is safe only once its folder is. Windows cannot sync a folder. */
  public static void syncFolderOf(Path file) {
    if (IS_WINDOWS) {
      return;
    }
    try (var folder =
        AsynchronousFileChannel.open(
            file.toRealPath().resolveSibling("."), StandardOpenOption.READ)) {
      folder.force(true);
    } catch (IOException e) {
      // Some network file systems cannot do it either, and are usable all the same.
      if (UNSYNCABLE_FOLDERS.add(file.toAbsolutePath().resolveSibling("."))) {
        Log.warning(
            "The folder of "
                + file
                + " cannot be synced, so a power cut may undo the last save: "
                + e);
      }
    }
  }
}
