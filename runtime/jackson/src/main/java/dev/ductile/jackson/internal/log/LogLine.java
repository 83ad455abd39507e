package dev.ductile.jackson.internal.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.async.ByteArrayFeeder;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ductile.jackson.internal.text.JsonText;
import dev.ductile.jackson.internal.text.Limits;
import dev.ductile.jackson.internal.text.Refusal;
import dev.ductile.jackson.internal.text.SurrogateEscapes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** One line of a log, which is decoded as its bytes arrive. */
public final class LogLine {
  private static final int CHUNK = 8192;

  private final long number;
  private final long offset;
  private final Charset charset;
  private final JsonText text = new JsonText(Limits.ACTION.characters());
  private boolean started;
  private int firstBadCharacter = -1;
  private boolean endsInsideACharacter;
  private boolean endsInZeros;

  LogLine(long number, long offset, Charset charset) {
    this.number = number;
    this.offset = offset;
    this.charset = charset;
  }

  public long number() {
    return number;
  }

  /** Returns the position of its first byte in the log. */
  long offset() {
    return offset;
  }

  /** Decodes the whole characters in {@code bytes}, with {@code chars} as scratch space. */
  void decode(CharsetDecoder decoder, ByteBuffer bytes, CharBuffer chars) throws IOException {
    for (CoderResult result = CoderResult.OVERFLOW; !result.isUnderflow(); ) {
      result = decoder.decode(bytes, chars.clear(), false);
      append(chars.array(), chars.position());
      if (result.isError()) {
        firstBadCharacter = firstBadCharacter < 0 ? text.length() : firstBadCharacter;
        bytes.position(bytes.position() + result.length());
        append(new char[] {'\uFFFD'}, 1);
      }
    }
  }

  private void append(char[] chars, int count) throws IOException {
    // On any line, since logs may have been joined.
    int mark = !started && count > 0 && chars[0] == '\uFEFF' ? 1 : 0;
    started |= count > 0;
    try {
      text.write(chars, mark, count - mark);
    } catch (JsonText.TooLongException e) {
      throw new DamagedLine(number, Limits.ACTION.tooLong());
    }
  }

  void end(boolean insideACharacter, boolean inZeros) {
    endsInsideACharacter = insideACharacter;
    endsInZeros = inZeros;
  }

  boolean isBlank() {
    return !endsInsideACharacter && !endsInZeros && text.isBlank();
  }

  /** Returns as much as could be decoded, without the zeros at its end. */
  String text() {
    return text.toString();
  }

  public JsonText strictText() {
    if (endsInZeros) {
      throw new Refusal("It ends in zero bytes, as a crash can leave them.");
    } else if (firstBadCharacter >= 0 || endsInsideACharacter) {
      throw new Refusal(
          "The text is not valid "
              + charset
              + " at character "
              + ((firstBadCharacter >= 0 ? firstBadCharacter : text.length()) + 1)
              + ". Save the log as UTF-8.");
    }
    return text;
  }

  /** Whether it looks like what a crash leaves of the last line. */
  public boolean isCutShort(ObjectMapper mapper) {
    // After a crash, a file system may fill the unwritten end of a file with zeros.
    return endsInZeros || (firstBadCharacter < 0 && (text.isBlank() || stopsShort(mapper)));
  }

  /** Whether the text is sound as far as it goes, which is not to the end of its line. */
  private boolean stopsShort(ObjectMapper mapper) {
    try (JsonParser parser = mapper.getFactory().createNonBlockingByteArrayParser()) {
      parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      boolean opened = false;
      // This parser would take half a surrogate pair in a name for damage.
      String whole = SurrogateEscapes.replaced(text.toString());
      for (int at = 0, end; at < whole.length(); at = end) {
        end = Math.min(at + CHUNK, whole.length());
        end += end < whole.length() && Character.isLowSurrogate(whole.charAt(end)) ? 1 : 0;
        byte[] bytes = whole.substring(at, end).getBytes(UTF_8);
        ((ByteArrayFeeder) parser.getNonBlockingInputFeeder()).feedInput(bytes, 0, bytes.length);
        for (JsonToken token; (token = parser.nextToken()) != JsonToken.NOT_AVAILABLE; ) {
          if (!opened && token != JsonToken.START_OBJECT) {
            return false;
          } else if (parser.getParsingContext().inRoot()) {
            // In UTF-16, the line break itself can be cut in two.
            return endsInsideACharacter && !charset.equals(UTF_8);
          }
          opened = true;
        }
      }
      return opened;
    } catch (IOException damaged) {
      return false;
    }
  }
}
