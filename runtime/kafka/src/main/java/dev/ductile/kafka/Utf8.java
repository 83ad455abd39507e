package dev.ductile.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** UTF-8 that neither replaces a bad byte nor splits a character. */
final class Utf8 {
  private Utf8() {}

  /** Returns null if the bytes are not UTF-8. */
  static @Nullable String decode(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    boolean replaced = text.indexOf('\uFFFD') >= 0 && !Arrays.equals(bytes, text.getBytes(UTF_8));
    return replaced ? null : text;
  }

  /** Returns as many whole characters as fit. */
  static byte[] encodeAtMost(String text, int limit) {
    ByteBuffer bytes = ByteBuffer.allocate(limit);
    UTF_8
        .newEncoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .encode(CharBuffer.wrap(text), bytes, true);
    return Arrays.copyOf(bytes.array(), bytes.position());
  }
}
