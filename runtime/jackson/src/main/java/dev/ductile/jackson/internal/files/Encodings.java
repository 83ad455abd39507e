package dev.ductile.jackson.internal.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Tells how a file of JSON is encoded. */
public final class Encodings {
  /** How many of its first bytes that takes. */
  public static final int SAMPLE_BYTES = 4;

  private Encodings() {}

  /** Goes by the byte-order mark, or by the zero bytes of the first character, which is ASCII. */
  public static Charset detect(byte[] start) {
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
}
