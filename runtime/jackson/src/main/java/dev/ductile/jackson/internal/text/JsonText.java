package dev.ductile.jackson.internal.text;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.CharArrayReader;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.Arrays;

/**
 * Text up to a limit. It is parsed where it lies, since a copy of a long one could fill the heap.
 */
public final class JsonText extends Writer implements JsonSource {
  /** The text would pass its limit. */
  public static final class TooLongException extends IOException {
    private static final long serialVersionUID = 1L;
  }

  /** Writes a text, and the same one each time. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** A longer text is measured before it is kept, so that one past its limit fills no heap. */
  private static final int MAX_UNMEASURED = 1024 * 1024;

  private final int limit;
  private char[] chars;
  private int length;

  public JsonText(int limit) {
    this.limit = limit;
    chars = new char[128];
  }

  public JsonText(String text) {
    chars = text.toCharArray();
    length = chars.length;
    limit = length;
  }

  private JsonText(char[] chars, int length, int limit) {
    this.chars = chars;
    this.length = length;
    this.limit = limit;
  }

  public static JsonText of(Content content, int limit) throws IOException {
    JsonText small = new JsonText(Math.min(limit, MAX_UNMEASURED));
    try {
      content.writeTo(small);
      return new JsonText(small.chars, small.length, limit);
    } catch (IOException e) {
      if (!Problems.isTooLong(e)) {
        throw e;
      }
    }
    Ruler ruler = new Ruler(limit);
    content.writeTo(ruler);
    JsonText large = new JsonText(new char[ruler.length], 0, limit);
    content.writeTo(large);
    return large;
  }

  public int length() {
    return length;
  }

  int room() {
    return limit - length;
  }

  public char charAt(int index) {
    return chars[index];
  }

  public void setCharAt(int index, char letter) {
    chars[index] = letter;
  }

  public void cutTo(int newLength) {
    length = newLength;
  }

  public boolean isBlank() {
    for (int i = 0; i < length; i++) {
      if (!Character.isWhitespace(chars[i])) {
        return false;
      }
    }
    return true;
  }

  public boolean contains(String part) {
    for (int start = 0; start + part.length() <= length; start++) {
      int matched = 0;
      while (matched < part.length() && chars[start + matched] == part.charAt(matched)) {
        matched++;
      }
      if (matched == part.length()) {
        return true;
      }
    }
    return false;
  }

  public String slice(int start, int end) {
    return new String(chars, start, end - start);
  }

  public Reader reader() {
    return new CharArrayReader(chars, 0, length);
  }

  @Override
  public JsonParser parser(ObjectMapper mapper) throws IOException {
    return SurrogateEscapes.mayBeIn(chars, length)
        ? mapper.createParser(new SurrogateEscapes(reader()))
        : mapper.createParser(chars, 0, length);
  }

  @Override
  public void write(char[] source, int offset, int count) throws TooLongException {
    makeRoom(count);
    System.arraycopy(source, offset, chars, length, count);
    length += count;
  }

  @Override
  public void write(String source) throws TooLongException {
    makeRoom(source.length());
    source.getChars(0, source.length(), chars, length);
    length += source.length();
  }

  private void makeRoom(int count) throws TooLongException {
    if (count > room()) {
      throw new TooLongException();
    } else if (count > chars.length - length) {
      chars = Arrays.copyOf(chars, Math.min(limit, Math.max(length + count, chars.length * 2)));
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}

  @Override
  public String toString() {
    return slice(0, length);
  }

  private static final class Ruler extends Writer {
    private final int limit;
    private int length;

    Ruler(int limit) {
      this.limit = limit;
    }

    @Override
    public void write(char[] source, int offset, int count) throws TooLongException {
      if (count > limit - length) {
        throw new TooLongException();
      }
      length += count;
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
