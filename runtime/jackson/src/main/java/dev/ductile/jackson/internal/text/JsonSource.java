package dev.ductile.jackson.internal.text;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;

/** JSON that can be parsed more than once. */
public interface JsonSource {
  JsonParser parser(ObjectMapper mapper) throws IOException;

  static JsonSource of(String text) {
    return text.contains("\\u")
        ? mapper -> mapper.createParser(new SurrogateEscapes(new StringReader(text)))
        : mapper -> mapper.createParser(text);
  }
}
