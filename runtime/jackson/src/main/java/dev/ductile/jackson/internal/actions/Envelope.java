package dev.ductile.jackson.internal.actions;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ductile.jackson.internal.text.JsonText;
import dev.ductile.jackson.internal.text.Limits;
import dev.ductile.jackson.internal.text.Problems;
import dev.ductile.jackson.internal.text.Refusal;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/** The outer object of an action's JSON. Scanning it checks the syntax and the limits. */
final class Envelope {
  /** More than a record can have components. Further names tell nothing new. */
  private static final int MAX_PAYLOAD_NAMES = 256;

  private String type = "";
  private boolean hasType;
  private boolean hasPayload;
  private boolean hasPayloadObject;
  private boolean hasOtherMembers;
  private Set<String> payloadNames = Set.of();

  private Envelope() {}

  static Envelope scan(JsonText json, ObjectMapper mapper) {
    Envelope envelope = new Envelope();
    try (JsonParser parser = json.parser(mapper)) {
      parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new Refusal("An action must be a JSON object, such as {\"type\":\"ADD\"}.");
      }
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        envelope.scanMember(parser);
      }
      if (parser.nextToken() != null) {
        throw new Refusal("Broken JSON: more follows the action's closing brace.");
      }
    } catch (StreamConstraintsException e) {
      // No other limit of the parser's can be reached within our limit on length.
      throw new Refusal(Limits.ACTION.tooDeep(), e);
    } catch (IOException e) {
      throw brokenJson(e);
    }
    if (!envelope.hasType) {
      throw new Refusal("The action has no \"type\".");
    }
    return envelope;
  }

  private static Refusal brokenJson(IOException e) {
    String where =
        e instanceof JsonProcessingException json && json.getLocation() != null
            ? " at character " + (json.getLocation().getCharOffset() + 1)
            : "";
    return new Refusal(
        "Broken JSON" + where + Problems.component(e) + ": " + Problems.reason(e), e);
  }

  private void scanMember(JsonParser parser) throws IOException {
    String name = parser.currentName();
    JsonToken value = parser.nextToken();
    boolean nests = name.equals("payload") && value == JsonToken.START_OBJECT;
    if (name.equals("type")) {
      if (value != JsonToken.VALUE_STRING) {
        throw new Refusal("The action's \"type\" must be a string.");
      }
      type = parser.getText();
      hasType = true;
    } else if (name.equals("payload")) {
      hasPayload = true;
      hasPayloadObject = nests;
      payloadNames = new HashSet<>();
    } else {
      hasOtherMembers = true;
    }
    for (int depth = value.isStructStart() ? 2 : 1; depth > 1; ) {
      JsonToken token = parser.nextToken();
      if (nests && depth == 2 && token == JsonToken.FIELD_NAME) {
        notePayloadName(parser.currentName());
      }
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
    }
  }

  private void notePayloadName(String name) {
    if (payloadNames.size() < MAX_PAYLOAD_NAMES) {
      payloadNames.add(name);
    }
  }

  String type() {
    return type;
  }

  boolean hasPayload() {
    return hasPayload;
  }

  boolean hasPayloadObject() {
    return hasPayloadObject;
  }

  /** Whether it has members besides {@code type} and {@code payload}. */
  boolean hasOtherMembers() {
    return hasOtherMembers;
  }

  Set<String> payloadNames() {
    return payloadNames;
  }
}
