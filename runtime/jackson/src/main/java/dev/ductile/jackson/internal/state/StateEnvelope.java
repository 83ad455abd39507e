package dev.ductile.jackson.internal.state;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.ductile.jackson.internal.text.Limits;
import dev.ductile.jackson.internal.text.Problems;
import dev.ductile.jackson.internal.text.Refusal;
import java.io.IOException;

/** The object around a stored state: {@code {"version":1,"state":...}}. It is a stored format. */
final class StateEnvelope {
  private static final String VERSION = "version";
  private static final String STATE = "state";
  private static final String SHAPE = "A saved state looks like {\"version\":1,\"state\":...}.";

  private StateEnvelope() {}

  /** Writes all that comes before the state. */
  static void open(JsonGenerator out, int version) throws IOException {
    out.writeStartObject();
    out.writeFieldName(VERSION);
    // A mapper may be set to quote its numbers.
    out.writeRawValue(Integer.toString(version));
    out.writeFieldName(STATE);
  }

  /** Whether a text starts as {@link #open} writes it. If so, the parser stands at the state. */
  static boolean skipOpening(JsonParser parser, int version) throws IOException {
    return parser.nextToken() == JsonToken.START_OBJECT
        && VERSION.equals(parser.nextFieldName())
        && parser.nextIntValue(0) == version
        && STATE.equals(parser.nextFieldName())
        && parser.nextToken() != null;
  }

  /** Whether the text ends as it should after the state. */
  static boolean skipClosing(JsonParser parser) throws IOException {
    return parser.nextToken() == JsonToken.END_OBJECT && parser.nextToken() == null;
  }

  /** Takes the parser of a scanned text to the state, wherever that is. */
  static void goToState(JsonParser parser) throws IOException {
    parser.nextToken();
    if (VERSION.equals(parser.nextFieldName())) {
      parser.nextToken();
      parser.nextToken();
    }
    parser.nextToken();
  }

  /** Checks a whole text's syntax and limits, keeping none of it, and returns its version. */
  static int scan(JsonParser parser, int newest) throws IOException {
    try {
      return scanObject(parser, newest);
    } catch (StreamConstraintsException e) {
      // No other limit of the parser's can be reached within our limit on length.
      throw new Refusal(Limits.STATE.tooDeep(), e);
    } catch (JsonProcessingException e) {
      throw new Refusal(
          "Broken JSON" + Problems.place(e.getLocation()) + ": " + Problems.reason(e), e);
    }
  }

  private static int scanObject(JsonParser parser, int newest) throws IOException {
    JsonToken first = parser.nextToken();
    if (first == null) {
      throw new Refusal("The text is empty. " + SHAPE);
    } else if (first != JsonToken.START_OBJECT) {
      throw new Refusal("The text" + placeOf(parser) + " is no JSON object. " + SHAPE);
    }
    int version = 0;
    boolean hasState = false;
    String stray = null;
    for (String name; (name = parser.nextFieldName()) != null; parser.skipChildren()) {
      parser.nextToken();
      if (name.equals(VERSION)) {
        version = versionAt(parser, newest);
      } else if (name.equals(STATE)) {
        hasState = true;
      } else if (stray == null) {
        stray = Problems.quote(name) + placeOf(parser);
      }
    }
    if (parser.nextToken() != null) {
      throw new Refusal("Broken JSON" + placeOf(parser) + ": more follows the closing brace.");
    } else if (version == 0) {
      throw new Refusal("The text has no \"version\". " + SHAPE);
    } else if (!hasState) {
      throw new Refusal("The text has no \"state\". " + SHAPE);
    } else if (stray != null) {
      throw new Refusal("The member " + stray + " is outside the state. " + SHAPE);
    }
    return version;
  }

  private static int versionAt(JsonParser parser, int newest) throws IOException {
    if (!parser.hasToken(JsonToken.VALUE_NUMBER_INT) || !parser.getText().matches("[1-9]\\d*")) {
      throw new Refusal(
          "The \"version\"" + placeOf(parser) + " must be a whole number from 1, without quotes.");
    } else if (parser.getNumberType() != JsonParser.NumberType.INT
        || parser.getIntValue() > newest) {
      throw new Refusal(
          "The state has version "
              + Problems.shorten(parser.getText())
              + ", but this program knows versions up to "
              + newest
              + ". Open it with the newer program that saved it.");
    }
    return parser.getIntValue();
  }

  private static String placeOf(JsonParser parser) {
    return Problems.place(parser.currentTokenLocation());
  }
}
