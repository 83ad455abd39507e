package dev.ductile.jackson;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.System.Logger.Level;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A log that is open for appending. Not a channel, which an interrupted dispatch would close. */
final class LogFile implements Closeable {
  private final RandomAccessFile file;
  private final Charset charset;
  private long end;
  private volatile boolean open = true;

  private LogFile(RandomAccessFile file, Charset charset) throws IOException {
    this.file = file;
    this.charset = charset;
    this.end = file.length();
  }

  static LogFile open(Path path) throws IOException {
    RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
    try {
      lock(file, path);
      return atEnd(file, path);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private static void lock(RandomAccessFile file, Path path) throws IOException {
    boolean locked;
    try {
      // Far past the content, since on Windows a lock keeps readers out too.
      locked = file.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false) != null;
    } catch (OverlappingFileLockException inThisProcess) {
      locked = false;
    }
    if (!locked) {
      throw new IOException(path + " is open already. A log can have only one writer.");
    }
  }

  /** Mends the end of the log, so that the next line does not join what a crash left. */
  private static LogFile atEnd(RandomAccessFile file, Path path) throws IOException {
    LogLines lines = new LogLines(new FileInputStream(file.getFD()));
    LogLines.Line last = null;
    for (LogLines.Line line = lines.next(); line != null; line = lines.next()) {
      last = line;
    }
    if (last != null && last.isCutShort()) {
      setAside(file, path, last);
      return new LogFile(file, last.offset() == 0 ? UTF_8 : lines.charset());
    }
    LogFile log = new LogFile(file, lines.charset());
    if (!lines.endsWithLineBreak()) {
      log.append("");
    }
    return log;
  }

  private static void setAside(RandomAccessFile file, Path path, LogLines.Line cut)
      throws IOException {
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
      try (file) {
        file.getFD().sync();
      }
    }
  }
}
