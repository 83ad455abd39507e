package dev.ductile.jackson;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ductile.jackson.internal.files.Disk;
import dev.ductile.jackson.internal.files.WriterLock;
import dev.ductile.jackson.internal.text.Problems;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.System.Logger.Level;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;

/** A log that is open for appending. Not a channel, which an interrupted dispatch would close. */
final class LogFile implements Closeable {
  /** Hours of ordinary actions, yet no danger to a small heap. */
  private static final long MAX_WAITING_BYTES = 8 * 1024 * 1024;

  private final RandomAccessFile file;
  private final WriterLock lock;

  // Lines wait here while the disk fails. Leaving one out would change what the later ones mean.
  private final Queue<byte[]> waiting = new ArrayDeque<>();
  private long waitingBytes;

  private Charset charset = UTF_8;
  private long end;
  private boolean atEnd;
  private volatile boolean open = true;

  private LogFile(RandomAccessFile file, WriterLock lock) {
    this.file = file;
    this.lock = lock;
  }

  static LogFile open(Path path, ObjectMapper mapper) throws IOException {
    return open(path, new RandomAccessFile(path.toFile(), "rw"), mapper);
  }

  static LogFile open(Path path, RandomAccessFile file, ObjectMapper mapper) throws IOException {
    WriterLock lock = null;
    try {
      lock = WriterLock.acquire(path.toRealPath());
      LogFile log = new LogFile(file, lock);
      log.goToEnd(path, mapper);
      return log;
    } catch (Throwable e) {
      WriterLock held = lock;
      try (held;
          file) {
        throw e;
      }
    }
  }

  /** Mends the end of the log, so that the next line does not join what a crash left. */
  private synchronized void goToEnd(Path path, ObjectMapper mapper) throws IOException {
    LogLines lines = new LogLines(new FileInputStream(file.getFD()));
    LogLine last = null;
    for (LogLine line = lines.next(); line != null; line = lines.next()) {
      last = line;
    }
    boolean whole = lines.endsWithLineBreak();
    if (last != null && last.isCutShort(mapper)) {
      setAside(path, last);
      whole = true;
    }
    end = file.length();
    if (end == 0) {
      Disk.syncFolderOf(path);
    } else {
      charset = lines.charset();
    }
    if (!whole) {
      append("");
    }
  }

  private void setAside(Path path, LogLine cut) throws IOException {
    Path aside = path.resolveSibling(path.getFileName() + ".cut");
    Disk.appendDurably(aside, (cut.text() + "\n").getBytes(UTF_8));
    file.setLength(cut.offset());
    file.getFD().sync();
    Problems.LOGGER.log(
        Level.WARNING,
        "Line " + cut.number() + " of " + path + " was cut short, and was moved to " + aside + ".");
  }

  boolean isOpen() {
    return open;
  }

  /** Throws if no more lines can wait for the disk. */
  synchronized void makeRoom() throws IOException {
    if (waitingBytes > MAX_WAITING_BYTES) {
      writeWaiting();
    }
  }

  /** If this throws, the line is kept, and is written ahead of the next one. */
  synchronized void append(String line) throws IOException {
    if (open) {
      byte[] bytes = (line + "\n").getBytes(charset);
      waiting.add(bytes);
      waitingBytes += bytes.length;
      writeWaiting();
    }
  }

  private synchronized void writeWaiting() throws IOException {
    for (byte[] bytes; (bytes = waiting.peek()) != null; waiting.remove()) {
      write(bytes);
      waitingBytes -= bytes.length;
    }
  }

  private void write(byte[] bytes) throws IOException {
    try {
      if (!atEnd) {
        file.seek(end);
      }
      atEnd = false;
      file.write(bytes);
    } catch (IOException e) {
      try {
        file.setLength(end);
      } catch (IOException too) {
        // Half a line stays. It reads as a cut line, and the next attempt overwrites it.
        e.addSuppressed(too);
      }
      throw e;
    }
    end += bytes.length;
    atEnd = true;
  }

  @Override
  public synchronized void close() throws IOException {
    if (open) {
      open = false;
      try (lock;
          file) {
        try {
          writeWaiting();
        } catch (IOException e) {
          throw new IOException("The last " + waiting.size() + " actions could not be logged.", e);
        } finally {
          waiting.clear();
          file.getFD().sync();
        }
      }
    }
  }
}
