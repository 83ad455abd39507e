package dev.ductile.jackson.internal.log;

import dev.ductile.jackson.internal.files.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads a log's lines that are not blank. It splits bytes before it decodes them, so that damage
 * has a line number, and a character that a crash cut in two spoils only its own line.
 */
public final class LogLines {
  private static final int BLOCK = 8192;
  private static final int END = -1;

  private final InputStream input;
  private final Charset charset;
  private final CharsetDecoder decoder;
  private final int unitBytes;
  private final boolean littleEndian;
  private final byte[] block = new byte[BLOCK];
  private final ByteBuffer undecoded = ByteBuffer.allocate(BLOCK);
  private final CharBuffer decoded = CharBuffer.allocate(BLOCK);
  private int blockStart;
  private int blockEnd;
  private long offset;
  private long lineBreaks;
  private boolean afterCarriageReturn;
  private boolean endsWithLineBreak = true;

  public LogLines(InputStream input) throws IOException {
    this.input = input;
    blockEnd = input.readNBytes(block, 0, Encodings.SAMPLE_BYTES);
    charset = Encodings.detect(Arrays.copyOf(block, blockEnd));
    decoder = charset.newDecoder();
    unitBytes = "\n".getBytes(charset).length;
    littleEndian = charset.name().endsWith("LE");
  }

  Charset charset() {
    return charset;
  }

  /** Whether what has been read so far ends with a line break, or is nothing. */
  boolean endsWithLineBreak() {
    return endsWithLineBreak;
  }

  public @Nullable LogLine next() throws IOException {
    while (true) {
      LogLine line = new LogLine(lineBreaks + 1, offset, charset);
      long terminator = read(line);
      if (offset == line.offset()) {
        return null;
      }
      boolean restOfCrLf =
          afterCarriageReturn && terminator == '\n' && offset == line.offset() + unitBytes;
      lineBreaks += restOfCrLf ? 0 : 1;
      afterCarriageReturn = terminator == '\r';
      endsWithLineBreak = terminator != END;
      if (!line.isBlank()) {
        return line;
      }
    }
  }

  /** Fills the line, and returns the character that ended it. */
  private long read(LogLine line) throws IOException {
    decoder.reset();
    undecoded.clear();
    // Only counted until something follows them, since a crash can leave any number.
    long zeros = 0;
    long unit;
    while ((unit = readUnit()) != END && unit != '\n' && unit != '\r') {
      if (unit == 0) {
        zeros++;
      } else {
        for (; zeros > 0; zeros--) {
          add(0, line);
        }
        add(unit, line);
      }
    }
    flush(line);
    line.end(undecoded.position() > 0 || (offset - line.offset()) % unitBytes != 0, zeros > 0);
    return unit;
  }

  private void add(long unit, LogLine line) throws IOException {
    if (undecoded.remaining() < unitBytes) {
      flush(line);
    }
    for (int place = 0; place < unitBytes; place++) {
      undecoded.put((byte) (unit >> shiftOf(place)));
    }
  }

  private void flush(LogLine line) throws IOException {
    line.decode(decoder, undecoded.flip(), decoded);
    undecoded.compact();
  }

  private int shiftOf(int place) {
    return 8 * (littleEndian ? place : unitBytes - 1 - place);
  }

  private long readUnit() throws IOException {
    long unit = 0;
    for (int place = 0; place < unitBytes; place++) {
      if (blockStart == blockEnd) {
        blockStart = 0;
        blockEnd = Math.max(0, input.read(block));
        if (blockEnd == 0) {
          return END;
        }
      }
      offset++;
      unit |= (block[blockStart++] & 0xFFL) << shiftOf(place);
    }
    return unit;
  }
}
