package dev.ductile.jackson;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Puts Jackson's exceptions in terms of actions and their components. */
final class Problems {
  private static final int MAX_QUOTED = 80;
  private static final int SUGGESTIONS = 3;

  private Problems() {}

  static String quote(String text) {
    return '"' + shorten(text, MAX_QUOTED) + '"';
  }

  private static String shorten(String text, int limit) {
    return text.length() <= limit ? text : text.substring(0, limit) + "...";
  }

  static ActionJsonException unknownType(String type, List<String> known) {
    String wanted = shorten(type, MAX_QUOTED).toUpperCase(Locale.ROOT);
    Map<String, Integer> distances = new HashMap<>();
    known.forEach(each -> distances.put(each, distance(wanted, each.toUpperCase(Locale.ROOT))));
    String nearest =
        known.stream()
            .sorted(Comparator.comparingInt(each -> distances.getOrDefault(each, 0)))
            .limit(SUGGESTIONS)
            .map(Problems::quote)
            .collect(joining(", "));
    return new ActionJsonException(
        "Unknown action type "
            + quote(type)
            + (known.isEmpty()
                ? ". The catalog is empty."
                : ". The nearest known: " + nearest + "."));
  }

  /** The edit distance, except that a forgotten prefix counts as one edit. */
  private static int distance(String typed, String known) {
    if (!typed.isEmpty() && known.endsWith(typed)) {
      return typed.length() == known.length() ? 0 : 1;
    }
    int[] row = IntStream.rangeClosed(0, known.length()).toArray();
    for (int i = 1; i <= typed.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= known.length(); j++) {
        int replace = diagonal + (typed.charAt(i - 1) == known.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[known.length()];
  }

  static ActionJsonException brokenJson(IOException e) {
    String where =
        e instanceof JsonProcessingException json && json.getLocation() != null
            ? " at character " + (json.getLocation().getCharOffset() + 1)
            : "";
    return new ActionJsonException("Broken JSON" + where + ": " + reason(e), e);
  }

  static ActionJsonException cannotWrite(String type, JsonProcessingException e) {
    return new ActionJsonException("Cannot write " + type + component(e) + ": " + reason(e), e);
  }

  static ActionJsonException cannotRead(String type, IOException e) {
    String reason = reason(e);
    if (e instanceof UnrecognizedPropertyException unknown) {
      reason =
          "there is no such component. Known: "
              + Objects.requireNonNullElse(unknown.getKnownPropertyIds(), List.of());
    } else if (e instanceof ValueInstantiationException && e.getCause() != null) {
      reason = "the constructor refused it: " + e.getCause();
    } else if (e instanceof InvalidDefinitionException definition
        && definition.getType() != null
        && definition.getType().isAbstract()) {
      reason =
          definition.getType().getRawClass().getSimpleName()
              + " is abstract. Make it sealed, or give the mapper a deserializer for it.";
    } else if (e instanceof MismatchedInputException mismatch
        && mismatch.getTargetType() != null
        && mismatch.getTargetType().isPrimitive()
        && reason.contains("`null`")) {
      reason =
          "it is missing or null, but must be a value of type " + mismatch.getTargetType() + ".";
    }
    return new ActionJsonException("Cannot read " + type + component(e) + ": " + reason, e);
  }

  private static String component(IOException e) {
    StringBuilder path = new StringBuilder();
    if (e instanceof JsonMappingException mapping) {
      for (JsonMappingException.Reference step : mapping.getPath()) {
        path.append(
            step.getFieldName() == null
                ? "[" + step.getIndex() + "]"
                : (path.isEmpty() ? "" : ".") + step.getFieldName());
      }
    }
    return path.isEmpty() ? "" : ", component " + quote(path.toString());
  }

  /** Leaves out Jackson's source locations, and its advice on settings of its own. */
  private static String reason(IOException e) {
    String message =
        e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
    return shorten(String.valueOf(message), 400)
        .replaceFirst("(?s) \\((but |enable |set |start marker |for \\w+ starting ).*", "");
  }
}
