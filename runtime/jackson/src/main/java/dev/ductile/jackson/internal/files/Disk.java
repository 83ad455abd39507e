package dev.ductile.jackson.internal.files;

import dev.ductile.jackson.internal.text.Problems;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Makes changes outlast a power cut. */
public final class Disk {
  private static final boolean IS_WINDOWS = File.separatorChar == '\\';

  private Disk() {}

  public static void appendDurably(Path file, byte[] bytes) throws IOException {
    try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
      out.write(bytes);
      out.getFD().sync();
    }
    syncFolderOf(file);
  }

  /** A new file's name is safe only once its folder is. Windows cannot sync a folder. */
  public static void syncFolderOf(Path file) {
    if (IS_WINDOWS) {
      return;
    }
    // An interrupt would close the channel.
    boolean interrupted = Thread.interrupted();
    try (FileChannel folder =
        FileChannel.open(file.toRealPath().resolveSibling("."), StandardOpenOption.READ)) {
      folder.force(true);
    } catch (IOException e) {
      // Some network file systems cannot do it either, and are usable all the same.
      Problems.LOGGER.log(Level.WARNING, "The folder of " + file + " could not be synced: " + e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
