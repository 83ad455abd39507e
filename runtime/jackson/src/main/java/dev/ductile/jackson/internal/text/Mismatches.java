package dev.ductile.jackson.internal.text;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says what a component must be, and what stands in its place. Jackson speaks of tokens, and of
 * classes such as {@code ArrayList} that it chose by itself.
 */
public final class Mismatches {
  /** How Jackson's own messages on the kind of a value start. A deserializer's own are kept. */
  private static final Pattern JACKSONS =
      Pattern.compile(
          "Cannot (deserialize (value|instance|Map key)|construct instance|coerce|convert)|Unexpected token");

  private static final Set<Class<?>> WHOLE =
      Set.of(
          byte.class,
          short.class,
          int.class,
          long.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          BigInteger.class,
          OptionalInt.class,
          OptionalLong.class);

  private Mismatches() {}

  /** Must be called while the parser that failed is still open. */
  public static JsonMappingException explained(MismatchedInputException e) throws IOException {
    String message = String.valueOf(e.getOriginalMessage());
    Class<?> wanted = e.getTargetType();
    if (!(e.getProcessor() instanceof JsonParser parser) || parser.currentToken() == null) {
      return e;
    } else if (e instanceof InvalidTypeIdException subtype && subtype.getBaseType() != null) {
      return Misfit.reworded(e, unknownSubtype(subtype, message));
    } else if (wanted == null
        || !JACKSONS.matcher(message).lookingAt()
        || message.contains("`null`")) {
      return e;
    }
    boolean isKey = message.contains("Map key");
    String text =
        e instanceof InvalidFormatException format && isKey
            ? String.valueOf(format.getValue())
            : parser.getText();
    String expected = expected(wanted, message, e instanceof InvalidFormatException);
    if (expected == null) {
      return e;
    }
    String suggestion =
        wanted.isEnum() ? NearNames.suggestion(text, constantsOf(wanted, message)) : "";
    return Misfit.reworded(
        e,
        (isKey
                ? "a key must be " + expected + ", but one is " + Problems.quote(text)
                : "it must be " + expected + ", but is " + found(parser))
            + "."
            + suggestion);
  }

  private static String unknownSubtype(InvalidTypeIdException e, String message) {
    String base = e.getBaseType().getRawClass().getSimpleName();
    if (message.contains("NoClassNames")) {
      // Jackson names the validator that refused.
      return Problems.NO_CLASS_NAMES;
    } else if (e.getTypeId() != null) {
      return Problems.quote(e.getTypeId())
          + " is no kind of "
          + base
          + "."
          + group(message, "known type ids = (\\[.*?])").map(ids -> " Known: " + ids).orElse("");
    }
    return group(message, "missing type id property '(.*?)'")
        .map(
            name ->
                "it must be an object with "
                    + Problems.quote(name)
                    + ", to say what kind of "
                    + base
                    + " it is.")
        .orElseGet(() -> Problems.reason(e));
  }

  private static Optional<String> group(String text, String pattern) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .findFirst();
  }

  /** Returns null for a class that only its deserializer's message can speak for. */
  private static @Nullable String expected(Class<?> type, String message, boolean badContent) {
    if (type == byte[].class) {
      return "text in Base64";
    } else if (type.isArray() || Collection.class.isAssignableFrom(type)) {
      return "a list in [ ]";
    } else if (Map.class.isAssignableFrom(type) || (type.isRecord() && !badContent)) {
      return "an object in { }";
    } else if (WHOLE.contains(type)) {
      return "a whole number that fits its type";
    } else if (type == boolean.class || type == Boolean.class) {
      return "true or false";
    } else if (type == char.class || type == Character.class) {
      return "one character";
    } else if (type.isPrimitive()
        || (Number.class.isAssignableFrom(type) && type.getName().startsWith("java."))) {
      return "a number";
    } else if (type == UUID.class) {
      return "an id such as \"123e4567-e89b-12d3-a456-426614174000\"";
    } else if (type.isEnum()) {
      return "one of " + Problems.shorten(constantsOf(type, message).toString());
    }
    return type == String.class ? "text in quotes" : null;
  }

  private static String found(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_ARRAY, END_ARRAY -> "a list";
      case START_OBJECT, END_OBJECT, FIELD_NAME -> "an object";
      case VALUE_STRING -> "the text " + Problems.quote(parser.getText());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
          "the number " + Problems.shorten(parser.getText());
      default -> parser.getText();
    };
  }

  /** The mapper may have its own names for them, which only its message tells. */
  private static List<String> constantsOf(Class<?> type, String message) {
    return group(message, "accepted for Enum class: \\[(.*)]")
        .map(names -> Stream.of(names.split(", ")).sorted().toList())
        .orElseGet(
            () -> Stream.of(type.getEnumConstants()).map(each -> ((Enum<?>) each).name()).toList());
  }
}
