package dev.ductile.jackson;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.async.ByteArrayFeeder;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.util.Locale;

/** The outer object of an action's JSON: its limits, its {@code type} and its components. */
final class Envelope {
  static final int MAX_CHARACTERS = 4 * 1024 * 1024;
  static final int MAX_DEPTH = 100;

  private static final JsonFactory STRICT =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          // One more than ours, so that the message is ours.
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH + 1).build())
          .build();

  private Envelope() {}

  /** Checks that the text is one JSON object within the limits, and returns its type string. */
  static String check(String json) {
    if (json.length() > MAX_CHARACTERS) {
      throw tooLong();
    }
    try (JsonParser parser = open(json)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new ActionJsonException(
            "An action must be a JSON object, such as {\"type\":\"ADD\"}.");
      }
      String type = null;
      for (int depth = 1; depth > 0; ) {
        JsonToken token = parser.nextToken();
        if (depth == 1
            && token != JsonToken.FIELD_NAME
            && "type".equals(parser.currentName())
            && !token.isStructEnd()) {
          if (token != JsonToken.VALUE_STRING) {
            throw new ActionJsonException("The action's \"type\" must be a string.");
          }
          type = parser.getText();
        }
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (depth > MAX_DEPTH) {
          throw new ActionJsonException(
              "The action is nested deeper than the limit of " + MAX_DEPTH + " levels.");
        }
      }
      if (parser.nextToken() != null) {
        throw new ActionJsonException("Broken JSON: more follows the action's closing brace.");
      }
      if (type == null) {
        throw new ActionJsonException("The action has no \"type\".");
      }
      return type;
    } catch (IOException e) {
      throw Problems.brokenJson(e);
    }
  }

  static ActionJsonException tooLong() {
    return new ActionJsonException(
        String.format(
            Locale.ROOT, "The action is longer than the limit of %,d characters.", MAX_CHARACTERS));
  }

  private static JsonParser open(String json) throws IOException {
    return STRICT.createParser(json.startsWith("\uFEFF") ? json.substring(1) : json);
  }

  /** Returns the components of a checked action, as one JSON object. */
  static JsonParser components(String json, boolean inPayload, ObjectMapper mapper)
      throws IOException {
    TokenBuffer buffer = new TokenBuffer(mapper, false);
    try (JsonParser parser = open(json)) {
      parser.nextToken();
      buffer.writeStartObject();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        if (parser.currentName().equals("type")) {
          parser.nextToken();
        } else if (!inPayload) {
          buffer.copyCurrentStructure(parser);
        } else {
          copyPayload(parser, buffer, mapper);
        }
      }
      buffer.writeEndObject();
    }
    return buffer.asParser();
  }

  private static void copyPayload(JsonParser parser, TokenBuffer buffer, ObjectMapper mapper)
      throws IOException {
    String name = parser.currentName();
    JsonToken value = parser.nextToken();
    if (name.equals("payload") && value == JsonToken.START_OBJECT) {
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        buffer.copyCurrentStructure(parser);
      }
    } else if (name.equals("payload")
        || mapper.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)) {
      throw new IOException(
          "it has a component called type, so its components go in an object under \"payload\"; "
              + Problems.quote(name)
              + " is not that");
    } else {
      parser.skipChildren();
    }
  }

  /** Whether the text is the start of a JSON object that stops short, and is otherwise sound. */
  static boolean isCutShort(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    try (JsonParser parser = STRICT.createNonBlockingByteArrayParser()) {
      ((ByteArrayFeeder) parser.getNonBlockingInputFeeder()).feedInput(bytes, 0, bytes.length);
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        return false;
      }
      while (parser.nextToken() != JsonToken.NOT_AVAILABLE) {
        if (parser.getParsingContext().inRoot()) {
          return false;
        }
      }
      return true;
    } catch (IOException damaged) {
      return false;
    }
  }
}
