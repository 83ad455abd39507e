package dev.ductile.devtools;

import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** The characters left for the states and actions of one message. */
final class Room {
  /** Writes one value. */
  interface Source {
    void writeTo(Writer out) throws IOException;
  }

  /**
   * The server drops a connection for a message over 100 MiB, and a character takes up to three
   * bytes. The heap holds several copies of a message while it is built.
   */
  static final int PER_MESSAGE = (int) Math.min(30_000_000, Runtime.getRuntime().maxMemory() / 32);

  private int left;
  private int leftOut;

  Room(int characters) {
    left = characters;
  }

  /** Returns the text, or null as soon as it proves too long. */
  @Nullable String take(Source source) throws IOException {
    Bounded text = new Bounded(left);
    try {
      source.writeTo(text);
    } catch (IOException e) {
      if (!text.overflowed) {
        throw e;
      }
    }
    if (text.overflowed) {
      leftOut++;
      return null;
    }
    left -= text.characters.length();
    return text.characters.toString();
  }

  /** Returns how many values did not fit. */
  int leftOut() {
    return leftOut;
  }

  private static final class Bounded extends Writer {
    private final StringBuilder characters = new StringBuilder();
    private final int limit;
    private boolean overflowed;

    Bounded(int limit) {
      this.limit = limit;
    }

    @Override
    public void write(char[] source, int offset, int count) throws IOException {
      overflowed |= count > limit - characters.length();
      if (overflowed) {
        throw new IOException("No room.");
      }
      characters.append(source, offset, count);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
