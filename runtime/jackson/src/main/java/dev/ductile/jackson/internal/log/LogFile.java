package dev.ductile.jackson.internal.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ductile.internal.Log;
import dev.ductile.jackson.internal.files.Disk;
import dev.ductile.jackson.internal.files.WriterLock;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A log that is open for appending. Not a channel, which an interrupted dispatch would close. */
public final class LogFile implements Closeable {
  /** Hours of ordinary actions, yet no danger to a small heap. */
  private static final long MAX_WAITING_BYTES = 8 * 1024 * 1024;

  /**
   * A line that is ready to be written. Queueing it takes no memory, which may be short by then.
   */
  static final class Line {
    private final byte[] bytes;
    private @Nullable Line next;

    private Line(byte[] bytes) {
      this.bytes = bytes;
    }
  }

  private final RandomAccessFile file;
  private final Disk.Syncer syncer;
  private final WriterLock lock;

  // Lines wait here while the disk fails. Leaving one out would change what the later ones mean.
  private @Nullable Line firstWaiting;
  private @Nullable Line lastQueued;
  private long waitingBytes;
  private volatile Charset charset = UTF_8;
  private long end;
  private boolean atEnd;
  private volatile boolean open = true;

  private LogFile(RandomAccessFile file, Disk.Syncer syncer, WriterLock lock) {
    this.file = file;
    this.syncer = syncer;
    this.lock = lock;
  }

  public static LogFile open(Path path, ObjectMapper mapper) throws IOException {
    Disk.requireReal(path);
    return open(path, new RandomAccessFile(path.toFile(), "rw"), mapper);
  }

  public static LogFile open(Path path, RandomAccessFile file, ObjectMapper mapper)
      throws IOException {
    WriterLock lock = null;
    Disk.Syncer syncer = null;
    try {
      lock = WriterLock.acquire(path.toRealPath());
      syncer = new Disk.Syncer(path);
      LogFile log = new LogFile(file, syncer, lock);
      log.goToEnd(path, mapper);
      return log;
    } catch (Throwable e) {
      WriterLock held = lock;
      Disk.Syncer opened = syncer;
      try (held;
          opened;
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
      queue(encode(""));
      writeWaiting();
    }
  }

  private void setAside(Path path, LogLine cut) throws IOException {
    Path aside = path.resolveSibling(path.getFileName() + ".cut");
    Disk.appendDurably(aside, (cut.text() + "\n").getBytes(UTF_8));
    file.setLength(cut.offset());
    syncer.sync();
    Log.warning(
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

  Line encode(String line) {
    return new Line((line + "\n").getBytes(charset));
  }

  synchronized void queue(Line line) {
    if (open) {
      if (lastQueued == null) {
        firstWaiting = line;
      } else {
        lastQueued.next = line;
      }
      lastQueued = line;
      waitingBytes += line.bytes.length;
    }
  }

  /** If this throws, the lines are kept, and are written ahead of the next one. */
  synchronized void writeWaiting() throws IOException {
    for (; firstWaiting != null; firstWaiting = firstWaiting.next) {
      write(firstWaiting.bytes);
      waitingBytes -= firstWaiting.bytes.length;
    }
    lastQueued = null;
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
          syncer;
          file) {
        try {
          writeWaiting();
        } catch (IOException e) {
          long lost = Stream.iterate(firstWaiting, Objects::nonNull, line -> line.next).count();
          throw new IOException("The last " + lost + " actions could not be logged.", e);
        } finally {
          firstWaiting = null;
          lastQueued = null;
          syncer.sync();
        }
      }
    }
  }
}
