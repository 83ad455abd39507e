package dev.ductile.jackson.internal.files;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ductile.jackson.internal.text.JsonSource;
import dev.ductile.jackson.internal.text.Limits;
import dev.ductile.jackson.internal.text.Problems;
import dev.ductile.jackson.internal.text.SurrogateEscapes;
import java.io.BufferedReader;
import java.io.CharConversionException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Path;

/** A file of JSON in any Unicode encoding. It is parsed as it is read, and never held whole. */
public final class JsonFile implements JsonSource {
  private static final int BLOCK = 64 * 1024;
  private static final int MAX_BYTES_PER_CHARACTER = 4;
  private static final char MARK = '\uFEFF';

  private final File file;
  private final Charset charset;

  private JsonFile(File file, Charset charset) {
    this.file = file;
    this.charset = charset;
  }

  /**
   * Finds a file's encoding, and checks all of it against that and the limit on length.
   *
   * @throws CharConversionException if it fails either check
   */
  public static JsonFile checked(Path path, Limits limits) throws IOException {
    File file = path.toFile();
    if (file.length() > (limits.characters() + 1L) * MAX_BYTES_PER_CHARACTER) {
      throw new CharConversionException(limits.tooLong());
    }
    JsonFile json;
    try (InputStream input = new FileInputStream(file)) {
      json = new JsonFile(file, Encodings.detect(input.readNBytes(Encodings.SAMPLE_BYTES)));
    }
    json.check(limits);
    return json;
  }

  /** Decodes by hand, since a reader would not tell how far it came. */
  private void check(Limits limits) throws IOException {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
    CharBuffer chars = CharBuffer.allocate(BLOCK);
    Position position = new Position();
    try (InputStream input = new FileInputStream(file)) {
      for (boolean ended = false; !ended; ) {
        int count = input.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0));
        CoderResult result = decoder.decode(bytes.flip(), chars.clear(), ended);
        bytes.compact();
        position.pass(chars.array(), chars.position());
        if (position.characters > limits.characters()) {
          throw new CharConversionException(limits.tooLong());
        } else if (result.isError()) {
          throw new CharConversionException(
              "The text is not valid "
                  + charset
                  + Problems.place(position.line, position.column)
                  + (ended ? ": it ends inside a character." : ". Save the file as UTF-8."));
        }
      }
    }
  }

  @Override
  public JsonParser parser(ObjectMapper mapper) throws IOException {
    BufferedReader text =
        new BufferedReader(new InputStreamReader(new FileInputStream(file), charset.newDecoder()));
    try {
      text.mark(1);
      if (text.read() != MARK) {
        text.reset();
      }
      return mapper
          .createParser(new SurrogateEscapes(text))
          .enable(JsonParser.Feature.AUTO_CLOSE_SOURCE);
    } catch (IOException e) {
      try (text) {
        throw e;
      }
    }
  }

  private static final class Position {
    int characters;
    int line = 1;
    int column = 1;
    private char previous;

    void pass(char[] chars, int count) {
      int start = characters == 0 && count > 0 && chars[0] == MARK ? 1 : 0;
      characters += count - start;
      for (int i = start; i < count; i++) {
        char letter = chars[i];
        column++;
        if (letter == '\r' || letter == '\n') {
          line += previous == '\r' && letter == '\n' ? 0 : 1;
          column = 1;
        }
        previous = letter;
      }
    }
  }
}
