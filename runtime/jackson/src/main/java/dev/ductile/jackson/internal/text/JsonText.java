package dev.ductile.jackson.internal.text;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;

/**
 * Text up to a limit. It is parsed where it lies, since a copy of a long one could fill the heap.
 */
public final class JsonText extends Writer {
  /** The text would pass its limit. */
  public static final class TooLongException extends IOException {
    private static final long serialVersionUID = 1L;
  }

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

  public JsonParser parser(ObjectMapper mapper) throws IOException {
    return mapper.createParser(chars, 0, length);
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
}
