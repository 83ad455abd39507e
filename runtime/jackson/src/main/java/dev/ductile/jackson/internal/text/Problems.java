package dev.ductile.jackson.internal.text;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts Jackson's exceptions in terms of records and their components. */
public final class Problems {

  public static final String NO_CLASS_NAMES =
      "a class is never loaded by name. Use an enum or a string.";

  private static final int MAX_QUOTED = 80;
  private static final int MAX_REASON = 600;
  private static final int MAX_CAUSES = 20;

  /** A word by which Jackson speaks of its own settings, which we override or users never see. */
  private static final String SETTING =
      "(?:Feature|CoercionConfig|Constraints|TypeValidator|Serializer\\b|\\bModule\\b|Creators?\\b"
          + "|ALLOW_[A-Z]|FAIL_ON_|start marker|starting at|Source:)";

  private static final Pattern ASIDE =
      Pattern.compile(" ?\\((?=(?:[^()]|\\(\\))*?" + SETTING + ")(?:[^()]|\\([^()]*+\\))*+\\)?");
  private static final Pattern CLAUSE = Pattern.compile("[:;] (?=[^:;]*" + SETTING + ").*");

  private static final Pattern BAD_NAME = Pattern.compile("Duplicate");

  /** A class in one of Jackson's messages, up to its simple name. */
  private static final Pattern QUALIFIER =
      Pattern.compile("(?<=[`<,])(?:[a-z]\\w*+\\.)++(?:\\w++\\$)*+(?=[A-Z])");

  private Problems() {}

  public static String quote(String text) {
    return '"' + shorten(text) + '"';
  }

  public static String shorten(String text) {
    return shorten(text, MAX_QUOTED);
  }

  private static String shorten(String text, int limit) {
    return text.length() <= limit ? text : text.substring(0, limit) + "...";
  }

  /** Returns the rest of a message that starts with "Cannot write" and a name. */
  public static String whyUnwritable(Throwable e, Limits limits) {
    if (isTooLong(e)) {
      return ". " + limits.tooLong();
    } else if (isTooDeep(e)) {
      return component(e) + ". " + limits.tooDeep() + " Does it contain itself?";
    } else if (e instanceof InvalidDefinitionException definition
        && definition.getType() != null
        && reason(e).startsWith("No serializer")) {
      return component(e)
          + ": "
          + definition.getType().getRawClass().getName()
          + " has nothing to write. Use a record, or give the mapper a serializer for it.";
    }
    return component(e) + ": " + reason(e) + adviceOnModules(e);
  }

  /** Returns the rest of a message that starts with "Cannot read" and a name. */
  public static String whyUnreadable(Throwable e) {
    String reason = reason(e) + adviceOnModules(e);
    if (e instanceof UnrecognizedPropertyException unknown) {
      reason =
          noSuchComponent(
              unknown.getPropertyName(),
              requireNonNullElse(unknown.getKnownPropertyIds(), List.of()).stream()
                  .map(String::valueOf)
                  .toList());

    } else if (e instanceof ValueInstantiationException && e.getCause() != null) {
      reason = "the constructor refused it: " + shorten(e.getCause().toString(), MAX_REASON);
    } else if (e instanceof InvalidDefinitionException definition
        && definition.getType() != null
        && reason.startsWith("Cannot construct")) {
      reason =
          definition.getType().getRawClass().getSimpleName()
              + (definition.getType().isAbstract()
                  ? " is abstract. Make it sealed"
                  : " has no constructor that the mapper can call. Make it a record")
              + ", or give the mapper a deserializer for it.";
    } else if (e instanceof MismatchedInputException mismatch
        && mismatch.getTargetType() != null
        && mismatch.getTargetType().isPrimitive()
        && reason.contains("`null`")) {
      reason =
          "it is missing or null, but must be a value of type " + mismatch.getTargetType() + ".";
    } else if (String.valueOf(e.getMessage()).contains("NoClassNames")) {
      // Jackson names the validator that refused.
      reason = NO_CLASS_NAMES;
    }
    return component(e) + ": " + reason;
  }

  public static String noSuchComponent(String name, Collection<String> known) {
    return "there is no such component. Known: " + known + "." + NearNames.suggestion(name, known);
  }

  /** No other limit of Jackson's can be reached within our limit on length. */
  public static boolean isTooDeep(Throwable e) {
    return causes(e).anyMatch(StreamConstraintsException.class::isInstance);
  }

  static boolean isTooLong(Throwable e) {
    return causes(e).anyMatch(JsonText.TooLongException.class::isInstance);
  }

  private static String adviceOnModules(Throwable e) {
    return e instanceof InvalidDefinitionException && reason(e).contains("not supported by default")
        ? ". Start your mapper from ActionJson.defaultMapper(), which has it."
        : "";
  }

  private static Stream<Throwable> causes(Throwable e) {
    return Stream.iterate(e, Objects::nonNull, Throwable::getCause).limit(MAX_CAUSES);
  }

  /** Returns a clause that names the component at fault, or nothing. */
  public static String component(Throwable e) {
    StringBuilder path = new StringBuilder();
    if (e instanceof JsonMappingException mapping) {
      for (JsonMappingException.Reference step : mapping.getPath()) {
        path.append(
            step.getFieldName() == null
                ? "[" + step.getIndex() + "]"
                : (path.isEmpty() ? "" : ".") + shorten(step.getFieldName()));
      }
    } else if (e instanceof JsonParseException broken && BAD_NAME.matcher(reason(e)).lookingAt()) {
      JsonStreamContext object = broken.getProcessor().getParsingContext();
      path.append(
          object.getParent().pathAsPointer().toString().replace('/', '.').replaceFirst("^.", ""));
    }
    return component(path.toString());
  }

  /** Shortens a long path in its middle, since its end is the component at fault. */
  public static String component(String path) {
    int half = MAX_QUOTED / 2;
    String shown =
        path.length() <= MAX_QUOTED
            ? path
            : path.substring(0, half) + "..." + path.substring(path.length() - half);
    return path.isEmpty() ? "" : ", component \"" + shown + '"';
  }

  /** Returns a clause with the line and column of a fault, or nothing. */
  public static String place(@Nullable JsonLocation at) {
    return at == null || at.getLineNr() < 1 ? "" : place(at.getLineNr(), at.getColumnNr());
  }

  public static String place(int line, int column) {
    return " at line " + line + ", column " + column;
  }

  /** Leaves out Jackson's source locations, and its advice on settings of its own. */
  public static String reason(Throwable e) {
    if (!(e instanceof JsonProcessingException json)) {
      return shorten(
          e instanceof IOException ? String.valueOf(e.getMessage()) : e.toString(), MAX_REASON);
    }
    String message = shorten(String.valueOf(json.getOriginalMessage()), MAX_REASON);
    if (e instanceof Misfit) {
      return message;
    }
    String plain = CLAUSE.matcher(ASIDE.matcher(message).replaceAll("")).replaceFirst("");
    return e instanceof JsonParseException broken
        ? Typos.causeOf(broken).orElse(plain)
        : QUALIFIER.matcher(plain).replaceAll("");
  }
}
