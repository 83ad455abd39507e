package dev.ductile.jackson.internal.text;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;

/** Trees for the steps that rewrite stored JSON. Jackson's own would round 12.50 to a double. */
public final class ExactTrees {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private ExactTrees() {}

  /** Reads the value that starts at the parser's token. */
  public static JsonNode read(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> readObject(parser);
      case START_ARRAY -> readArray(parser);
      case VALUE_STRING -> NODES.textNode(parser.getText());
      case VALUE_NUMBER_INT -> readInteger(parser);
      case VALUE_NUMBER_FLOAT -> readFraction(parser);
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
      default -> NODES.nullNode();
    };
  }

  public static ObjectNode readObject(JsonParser parser) throws IOException {
    ObjectNode object = NODES.objectNode();
    for (String name; (name = parser.nextFieldName()) != null; ) {
      parser.nextToken();
      object.set(name, read(parser));
    }
    return object;
  }

  private static ArrayNode readArray(JsonParser parser) throws IOException {
    ArrayNode array = NODES.arrayNode();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      array.add(read(parser));
    }
    return array;
  }

  private static JsonNode readInteger(JsonParser parser) throws IOException {
    return switch (parser.getNumberType()) {
      case INT -> NODES.numberNode(parser.getIntValue());
      case LONG -> NODES.numberNode(parser.getLongValue());
      default -> NODES.numberNode(parser.getBigIntegerValue());
    };
  }

  private static JsonNode readFraction(JsonParser parser) throws IOException {
    String text = parser.getText();
    if (Character.isLetter(text.charAt(text.length() - 1))) {
      // NaN or Infinity, which a lenient mapper reads.
      return NODES.numberNode(parser.getDoubleValue());
    }
    BigDecimal value = parser.getDecimalValue();
    if (value.signum() == 0 && text.startsWith("-")) {
      // A BigDecimal has no negative zero.
      return NODES.numberNode(-0.0);
    }
    // The double 1.2345678E7 would be written again as an integer.
    return DecimalNode.valueOf(value.scale() == 0 ? value.setScale(1) : value);
  }

  /** Returns a tree's text, so that it is read by the same rules as any other. */
  public static JsonText write(JsonNode tree, ObjectMapper mapper, Limits limits)
      throws IOException {
    return JsonText.of(out -> mapper.writeValue(out, tree), limits.characters());
  }
}
