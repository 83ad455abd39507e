package dev.ductile.jackson3;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ductile.jackson.internal.text.JsonSource;
import dev.ductile.jackson.internal.text.JsonText;
import dev.ductile.jackson.internal.text.Limits;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;

/**
 * Carries one JSON value between the two Jacksons. Numbers go as their text, so that none is
 * rounded.
 */
final class Tokens {
  /** It only tokenizes. Whoever gets the value holds it to the limits. */
  private static final ObjectMapper TWO =
      new ObjectMapper(
          JsonFactory.builder()
              .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
              .streamReadConstraints(
                  StreamReadConstraints.builder()
                      .maxNameLength(Integer.MAX_VALUE)
                      .maxNumberLength(Integer.MAX_VALUE)
                      .maxStringLength(Integer.MAX_VALUE)
                      .build())
              .build());

  private Tokens() {}

  /** Returns a Jackson 2 parser that stands at the text's first token. */
  static JsonParser parse(String json) throws IOException {
    JsonParser parser = JsonSource.of(json).parser(TWO);
    parser.nextToken();
    return parser;
  }

  /** Returns the value at the parser, which may have read a marker at the start of its object. */
  static String textOf(JsonParser in) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = TWO.createGenerator(text)) {
      if (in.hasToken(JsonToken.FIELD_NAME) || in.hasToken(JsonToken.END_OBJECT)) {
        out.writeStartObject();
        copyMembers(in, out);
        out.writeEndObject();
      } else {
        copy(in, out);
      }
    }
    return text.toString();
  }

  static void copyMembers(JsonParser in, JsonGenerator out) throws IOException {
    for (; in.hasToken(JsonToken.FIELD_NAME); in.nextToken()) {
      out.writeFieldName(in.currentName());
      in.nextToken();
      copy(in, out);
    }
  }

  static void copy(JsonParser in, JsonGenerator out) throws IOException {
    for (int depth = 0; ; in.nextToken()) {
      JsonToken token = in.currentToken();
      if (token == JsonToken.VALUE_NUMBER_FLOAT) {
        out.writeNumber(in.getText());
      } else {
        out.copyCurrentEvent(in);
      }
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (depth == 0) {
        return;
      }
    }
  }

  /**
   * Returns the value at a Jackson 3 parser, and stops reading as soon as it is past the limits.
   */
  static String textOf(tools.jackson.core.JsonParser in, Limits limits) throws IOException {
    JsonText text = new JsonText(limits.characters());
    try (JsonGenerator out = TWO.createGenerator(text)) {
      boolean isInside =
          in.hasToken(tools.jackson.core.JsonToken.PROPERTY_NAME)
              || in.hasToken(tools.jackson.core.JsonToken.END_OBJECT);
      if (isInside) {
        out.writeStartObject();
      }
      for (int depth = isInside ? 1 : 0; ; in.nextToken()) {
        var token = in.currentToken();
        switch (token) {
          case START_OBJECT -> out.writeStartObject();
          case END_OBJECT -> out.writeEndObject();
          case START_ARRAY -> out.writeStartArray();
          case END_ARRAY -> out.writeEndArray();
          case PROPERTY_NAME -> out.writeFieldName(in.currentName());
          case VALUE_STRING -> out.writeString(in.getString());
          case VALUE_EMBEDDED_OBJECT -> out.writeObject(in.getEmbeddedObject());
          default -> out.writeRawValue(in.getString());
        }
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (depth > limits.depth()) {
          throw new IOException(limits.tooDeep());
        } else if (depth == 0) {
          break;
        }
      }
    } catch (JsonText.TooLongException e) {
      throw new IOException(limits.tooLong(), e);
    }
    return text.toString();
  }

  static void write(String json, tools.jackson.core.JsonGenerator out) throws IOException {
    try (JsonParser in = parse(json)) {
      for (JsonToken token = in.currentToken(); token != null; token = in.nextToken()) {
        switch (token) {
          case START_OBJECT -> out.writeStartObject();
          case END_OBJECT -> out.writeEndObject();
          case START_ARRAY -> out.writeStartArray();
          case END_ARRAY -> out.writeEndArray();
          case FIELD_NAME -> out.writeName(in.currentName());
          case VALUE_STRING -> out.writeString(in.getText());
          case VALUE_TRUE, VALUE_FALSE -> out.writeBoolean(in.getBooleanValue());
          case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> writeNumber(in, out);
          default -> out.writeNull();
        }
      }
    }
  }

  /**
   * A generator that builds a tree takes no number as text, so this finds a type that prints alike.
   */
  private static void writeNumber(JsonParser in, tools.jackson.core.JsonGenerator out)
      throws IOException {
    String text = in.getText();
    if (in.hasToken(JsonToken.VALUE_NUMBER_INT)) {
      switch (in.getNumberType()) {
        case INT -> out.writeNumber(in.getIntValue());
        case LONG -> out.writeNumber(in.getLongValue());
        default -> out.writeNumber(in.getBigIntegerValue());
      }
    } else if (Double.toString(Double.parseDouble(text)).equals(text)) {
      out.writeNumber(Double.parseDouble(text));
    } else {
      out.writeNumber(new BigDecimal(text));
    }
  }
}
