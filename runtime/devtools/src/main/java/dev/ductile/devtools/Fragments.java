package dev.ductile.devtools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;

/** Sends one text message in pieces, so that a large one is never held whole. Closing ends it. */
final class Fragments extends Writer {
  /** Sends a piece. */
  interface Sink {
    void send(String piece, boolean last) throws IOException;
  }

  private static final int PIECE = 256 * 1024;

  private final Sink sink;
  private final StringBuilder waiting = new StringBuilder();

  Fragments(Sink sink) {
    this.sink = sink;
  }

  @Override
  public void write(char[] source, int offset, int count) throws IOException {
    waiting.append(source, offset, count);
    if (waiting.length() >= PIECE) {
      boolean inPair = Character.isHighSurrogate(waiting.charAt(waiting.length() - 1));
      send(waiting.length() - (inPair ? 1 : 0), false);
    }
  }

  private void send(int length, boolean last) throws IOException {
    String piece = waiting.substring(0, length);
    waiting.delete(0, length);
    // The round trip replaces half a surrogate pair, for which the WebSocket would refuse the text.
    sink.send(new String(piece.getBytes(UTF_8), UTF_8), last);
  }

  @Override
  public void flush() {}

  @Override
  public void close() throws IOException {
    send(waiting.length(), true);
  }
}
