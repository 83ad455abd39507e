package dev.ductile.jackson.internal.files;

import static java.util.Objects.requireNonNull;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file that is replaced whole or not at all. Its user must hold its {@link WriterLock}. */
public final class AtomicFile {
  /** Writes a file's bytes, and leaves the stream open. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** As many as Linux follows. */
  private static final int MAX_LINKS = 40;

  private static final int BLOCK = 64 * 1024;

  private final Path path;

  private AtomicFile(Path path) {
    this.path = path;
  }

  /** Follows links, also to a file that does not exist yet, and creates the folders on the way. */
  public static AtomicFile at(Path named) throws IOException {
    Disk.requireReal(named);
    Path file = named.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(named.toString(), null, "Its symbolic links form a loop");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    if (!Files.exists(file)) {
      Path folder = requireNonNull(file.getParent());
      createFolder(folder);
      return new AtomicFile(folder.toRealPath().resolve(file.getFileName()));
    } else if (!Files.isRegularFile(file)) {
      throw new FileSystemException(
          named.toString(), null, "It is a folder or a device, not a file");
    }
    return new AtomicFile(file.toRealPath());
  }

  private static void createFolder(Path folder) throws IOException {
    Path parent = folder.getParent();
    if (parent != null && !Files.isDirectory(folder)) {
      createFolder(parent);
      Files.createDirectories(folder);
      Disk.syncFolderOf(folder);
    }
  }

  /** Returns its path without symbolic links. */
  public Path path() {
    return path;
  }

  /** Unlike {@link Files#exists}, this does not take a failing disk for a missing file. */
  public boolean exists() throws IOException {
    try {
      path.getFileSystem().provider().checkAccess(path);
      return true;
    } catch (NoSuchFileException absent) {
      return false;
    }
  }

  public void replace(Content content) throws IOException {
    put(path, content);
  }

  /** Copies the file to its name plus a suffix. Another file of that name gets a number added. */
  public void keepCopy(String suffix) throws IOException {
    if (!exists()) {
      return;
    }
    Path copy = beside(suffix);
    if (Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
      if (Files.isRegularFile(copy, LinkOption.NOFOLLOW_LINKS) && Files.mismatch(copy, path) < 0) {
        return;
      }
      int number = 1;
      while (Files.exists(beside(suffix + "." + number), LinkOption.NOFOLLOW_LINKS)) {
        number++;
      }
      Disk.rename(copy, beside(suffix + "." + number));
    }
    put(copy, this::copyTo);
  }

  /**
   * Not transferTo, which on newer JDKs uses the streams' channels: an interrupt would close them.
   */
  private void copyTo(OutputStream out) throws IOException {
    try (InputStream old = new FileInputStream(path.toFile())) {
      byte[] block = new byte[BLOCK];
      for (int count; (count = old.read(block)) >= 0; ) {
        out.write(block, 0, count);
      }
    }
  }

  private void put(Path target, Content content) throws IOException {
    // Always the same name, so that crashes leave at most one behind.
    Path draft = beside(".saving");
    try {
      Files.deleteIfExists(draft);
      boolean replaces = exists();
      if (replaces) {
        Permissions.createLike(path, draft);
      } else {
        Files.createFile(draft);
      }
      // Not a channel, which an interrupt would close.
      try (FileOutputStream out = new FileOutputStream(draft.toFile());
          Disk.Syncer syncer = new Disk.Syncer(draft)) {
        content.writeTo(out);
        if (replaces) {
          Permissions.copy(path, draft);
        }
        syncer.sync();
      }
      Disk.rename(draft, target);
    } catch (Throwable e) {
      try {
        Files.deleteIfExists(draft);
      } catch (IOException too) {
        e.addSuppressed(too);
      }
      throw e;
    }
    Disk.syncFolderOf(target);
  }

  private Path beside(String suffix) {
    return path.resolveSibling(path.getFileName() + suffix);
  }
}
