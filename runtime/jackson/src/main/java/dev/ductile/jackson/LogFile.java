package dev.ductile.jackson;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.System.Logger.Level;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A log that is open for appending. Not a channel, which an interrupted dispatch would close. */
final class LogFile implements Closeable {
  private final RandomAccessFile file;
  private final WriterLock lock;
  private Charset charset = UTF_8;
  private long end;
  private volatile boolean open = true;

  private LogFile(RandomAccessFile file, WriterLock lock) {
    this.file = file;
    this.lock = lock;
  }

  static LogFile open(Path path) throws IOException {
    RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
    Closeable opened = file;
    try {
      LogFile log = new LogFile(file, WriterLock.acquire(path));
      opened = log;
      log.goToEnd(path);
      return log;
    } catch (IOException | RuntimeException e) {
      opened.close();
      throw e;
    }
  }

  /** Mends the end of the log, so that the next line does not join what a crash left. */
  private synchronized void goToEnd(Path path) throws IOException {
    LogLines lines = new LogLines(new FileInputStream(file.getFD()));
    LogLines.Line last = null;
    for (LogLines.Line line = lines.next(); line != null; line = lines.next()) {
      last = line;
    }
    boolean whole = lines.endsWithLineBreak();
    if (last != null && last.isCutShort()) {
      setAside(path, last);
      whole = true;
    }
    end = file.length();
    charset = end == 0 ? UTF_8 : lines.charset();
    if (!whole) {
      append("");
    }
  }

  private void setAside(Path path, LogLines.Line cut) throws IOException {
    Path aside = path.resolveSibling(path.getFileName() + ".cut");
    Files.writeString(
        aside, cut.text() + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    file.setLength(cut.offset());
    System.getLogger("dev.ductile")
        .log(
            Level.WARNING,
            "Line "
                + cut.number()
                + " of "
                + path
                + " was cut short, and was moved to "
                + aside
                + ".");
  }

  boolean isOpen() {
    return open;
  }

  synchronized void append(String line) throws IOException {
    if (!open) {
      return;
    }
    byte[] bytes = (line + "\n").getBytes(charset);
    try {
      file.seek(end);
      file.write(bytes);
    } catch (IOException e) {
      // Half a line would be damage once others follow it.
      file.setLength(end);
      throw e;
    }
    end += bytes.length;
  }

  @Override
  public synchronized void close() throws IOException {
    if (open) {
      open = false;
      try (lock;
          file) {
        file.getFD().sync();
      }
    }
  }
}
