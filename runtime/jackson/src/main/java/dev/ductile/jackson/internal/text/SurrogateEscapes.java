package dev.ductile.jackson.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.regex.Pattern;

/**
 * Hands on JSON with each escape of a surrogate turned into that character. Half a pair can only be
 * stored as an escape, and in a member's name Jackson reads it only as a character.
 */
public final class SurrogateEscapes extends Reader {
  private static final int ESCAPE_LENGTH = 6;
  private static final Pattern ESCAPE = Pattern.compile("\\\\u[dD][89a-fA-F]\\p{XDigit}{2}");

  private final Reader source;
  private final char[] buffer = new char[8192];
  private int position;
  private int end;
  private boolean afterBackslash;

  public SurrogateEscapes(Reader source) {
    this.source = source;
  }

  /** Whether a text has anything for this class to do, or looks so. */
  static boolean mayBeIn(char[] text, int length) {
    for (int i = 0; i + 2 < length; i++) {
      if (text[i] == '\\' && text[i + 1] == 'u' && (text[i + 2] == 'd' || text[i + 2] == 'D')) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the text with a harmless escape in place of each such one, for a check of its syntax.
   */
  public static String replaced(String text) {
    return ESCAPE.matcher(text).replaceAll("\\\\u003f");
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    int count = 0;
    while (count < length && has(1)) {
      if (buffer[position] != '\\' || afterBackslash) {
        target[offset + count++] = buffer[position++];
        afterBackslash = false;
      } else if (has(ESCAPE_LENGTH) && isAtEscape()) {
        target[offset + count++] = (char) Integer.parseInt(new String(buffer, position + 2, 4), 16);
        position += ESCAPE_LENGTH;
      } else {
        target[offset + count++] = buffer[position++];
        afterBackslash = true;
      }
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  private boolean isAtEscape() {
    return buffer[position + 1] == 'u'
        && ESCAPE.matcher(CharBuffer.wrap(buffer, position, ESCAPE_LENGTH)).matches();
  }

  private boolean has(int count) throws IOException {
    while (end - position < count) {
      System.arraycopy(buffer, position, buffer, 0, end - position);
      end -= position;
      position = 0;
      int read = source.read(buffer, end, buffer.length - end);
      if (read < 0) {
        return false;
      }
      end += read;
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
