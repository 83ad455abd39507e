package dev.ductile.jackson;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a log's lines that are not blank. It splits bytes before it decodes them, so that damage
 * has a line number, and a character that a crash cut in two spoils only its own line.
 */
final class LogLines {
  /** No encoding needs more than four bytes for a character. */
  private static final int MAX_LINE_BYTES = Envelope.MAX_CHARACTERS * 4 + 4;

  /**
   * One line.
   *
   * @param offset of its first byte in the log
   * @param text as far as it could be decoded
   */
  record Line(long number, long offset, String text, Charset charset, Ending ending) {
    enum Ending {
      WHOLE,
      INSIDE_A_CHARACTER,
      AT_BAD_BYTES
    }

    String strictText() {
      if (ending != Ending.WHOLE) {
        throw new ActionJsonException(
            "The text is not valid "
                + charset
                + " at character "
                + (text.length() + 1)
                + ". Save the log as UTF-8.");
      }
      return text;
    }

    boolean isCutShort() {
      // After a crash, a file system may fill the unwritten end of a file with zeros.
      int end = text.length();
      while (end > 0 && text.charAt(end - 1) == '\0') {
        end--;
      }
      String written = text.substring(0, end);
      return ending != Ending.AT_BAD_BYTES && (written.isBlank() || Envelope.isCutShort(written));
    }
  }

  private final InputStream input;
  private final Charset charset;
  private final int unitBytes;
  private final boolean littleEndian;
  private final byte[] block = new byte[8192];
  private int blockStart;
  private int blockEnd;
  private byte[] line = new byte[256];
  private int length;
  private long offset;
  private long number;
  private int lastTerminator = '\n';

  LogLines(InputStream input) throws IOException {
    this.input = input;
    blockEnd = input.readNBytes(block, 0, 4);
    charset = detect(Arrays.copyOf(block, blockEnd));
    unitBytes = "\n".getBytes(charset).length;
    littleEndian = charset.name().endsWith("LE");
  }

  /** Goes by the byte-order mark, or by the zero bytes of the first character, which is ASCII. */
  private static Charset detect(byte[] start) {
    for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
      for (char first : "\uFEFF{ \t\r\n".toCharArray()) {
        byte[] expected = String.valueOf(first).getBytes(Charset.forName(name));
        if (start.length >= expected.length
            && Arrays.equals(start, 0, expected.length, expected, 0, expected.length)) {
          return Charset.forName(name);
        }
      }
    }
    return StandardCharsets.UTF_8;
  }

  Charset charset() {
    return charset;
  }

  /** Whether what has been read so far ends with a line break, or is nothing. */
  boolean endsWithLineBreak() {
    return lastTerminator >= 0;
  }

  @Nullable Line next() throws IOException {
    while (true) {
      long start = offset;
      int terminator = readLine();
      if (terminator < 0 && length == 0) {
        return null;
      }
      boolean restOfCrLf = length == 0 && terminator == '\n' && lastTerminator == '\r';
      lastTerminator = terminator;
      number += restOfCrLf ? 0 : 1;
      Line decoded = decode(start);
      if (!decoded.text.isBlank() || decoded.ending != Line.Ending.WHOLE) {
        return decoded;
      }
    }
  }

  /** Fills {@code line}, and returns the character that ended it, or -1 at the end of the log. */
  private int readLine() throws IOException {
    length = 0;
    int unit = 0;
    for (int value = readByte(); value >= 0; value = readByte()) {
      if (length == MAX_LINE_BYTES) {
        throw new ActionLogException(number + 1, Envelope.tooLong().getMessage(), null);
      } else if (length == line.length) {
        line = Arrays.copyOf(line, Math.min(length * 2, MAX_LINE_BYTES));
      }
      int place = length % unitBytes;
      unit =
          (place == 0 ? 0 : unit) | (value << (8 * (littleEndian ? place : unitBytes - 1 - place)));
      line[length++] = (byte) value;
      if (place == unitBytes - 1 && (unit == '\n' || unit == '\r')) {
        length -= unitBytes;
        return unit;
      }
    }
    return -1;
  }

  private int readByte() throws IOException {
    if (blockStart == blockEnd) {
      blockStart = 0;
      blockEnd = Math.max(0, input.read(block));
      if (blockEnd == 0) {
        return -1;
      }
    }
    offset++;
    return block[blockStart++] & 0xFF;
  }

  private Line decode(long start) {
    ByteBuffer bytes = ByteBuffer.wrap(line, 0, length);
    CharBuffer chars = CharBuffer.allocate(length);
    Line.Ending ending = Line.Ending.WHOLE;
    if (charset.newDecoder().decode(bytes, chars, false).isError()) {
      ending = Line.Ending.AT_BAD_BYTES;
    } else if (bytes.hasRemaining()) {
      ending = Line.Ending.INSIDE_A_CHARACTER;
    }
    String text = chars.flip().toString();
    // On any line, since logs may have been joined.
    return new Line(
        number, start, text.startsWith("\uFEFF") ? text.substring(1) : text, charset, ending);
  }
}
