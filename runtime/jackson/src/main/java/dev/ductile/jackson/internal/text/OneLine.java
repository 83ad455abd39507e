package dev.ductile.jackson.internal.text;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;

/** Makes JSON fit to be a line of a file. */
public final class OneLine {
  private OneLine() {}

  public static JsonText of(JsonText json, ObjectMapper mapper) throws IOException {
    boolean lineBreak = false;
    boolean surrogate = false;
    for (int i = 0; i < json.length(); i++) {
      char letter = json.charAt(i);
      lineBreak |= letter == '\n' || letter == '\r';
      surrogate |= Character.isSurrogate(letter);
    }
    JsonText joined = lineBreak ? compact(json, mapper) : json;
    return surrogate ? escapeLoneSurrogates(joined) : joined;
  }

  /** Only raw values bring line breaks. One may end a comment, so a space would not do. */
  private static JsonText compact(JsonText json, ObjectMapper mapper) throws IOException {
    JsonText compact = emptyLike(json);
    try (JsonParser parser = json.parser(mapper);
        JsonGenerator generator = mapper.createGenerator(compact)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isNumeric()) {
          generator.writeRawValue(parser.getText());
        } else {
          generator.copyCurrentEvent(parser);
        }
      }
    }
    return compact;
  }

  /** No Unicode encoding can hold half a surrogate pair, but a JSON escape can. */
  private static JsonText escapeLoneSurrogates(JsonText json) throws IOException {
    JsonText escaped = emptyLike(json);
    int copied = 0;
    for (int i = 0; i < json.length(); i++) {
      char letter = json.charAt(i);
      if (i + 1 < json.length() && Character.isSurrogatePair(letter, json.charAt(i + 1))) {
        i++;
      } else if (Character.isSurrogate(letter)) {
        escaped.write(json.slice(copied, i) + "\\u" + Integer.toHexString(letter));
        copied = i + 1;
      }
    }
    if (copied == 0) {
      return json;
    }
    escaped.write(json.slice(copied, json.length()));
    return escaped;
  }

  private static JsonText emptyLike(JsonText json) {
    return new JsonText(json.length() + json.room());
  }
}
