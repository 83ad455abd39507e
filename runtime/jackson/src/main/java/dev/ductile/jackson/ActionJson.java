package dev.ductile.jackson;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.ductile.ActionCatalog;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Converts actions to and from JSON as Redux writes it: {@code {"type":"ADD","amount":2}}. An
 * action with a component called {@code type} nests its components under {@code "payload"}.
 *
 * <p>Reading builds only the catalog's actions and the declared types of their components. An
 * action may have 4,194,304 characters and 100 levels of nesting. Safe across threads.
 */
public final class ActionJson<A> {
  private final ActionCatalog<A> catalog;
  private final ObjectMapper mapper;
  private final Map<Class<?>, Boolean> nested = new ConcurrentHashMap<>();

  private ActionJson(ActionCatalog<A> catalog, ObjectMapper mapper) {
    this.catalog = requireNonNull(catalog, "catalog");
    this.mapper = Mappers.guard(mapper);
  }

  /** Converts with {@link #defaultMapper}. */
  public static <A> ActionJson<A> of(ActionCatalog<A> catalog) {
    return new ActionJson<>(catalog, defaultMapper());
  }

  /**
   * Converts components with a copy of your mapper. The copy still writes one line, requires
   * primitive components, and loads no class by name.
   */
  public static <A> ActionJson<A> of(ActionCatalog<A> catalog, ObjectMapper mapper) {
    return new ActionJson<>(catalog, requireNonNull(mapper, "mapper").copy());
  }

  /**
   * Returns a new mapper to add your own modules to. It handles {@code java.time} as ISO text,
   * {@code Optional} and sealed types, and refuses unknown members and values of the wrong kind.
   */
  public static ObjectMapper defaultMapper() {
    return Mappers.standard();
  }

  /**
   * Returns an action's JSON, on one line.
   *
   * @throws ActionJsonException if it is not in the catalog, cannot be written or is over a limit
   */
  public String write(A action) {
    if (catalog.indexOf(requireNonNull(action, "action")) < 0) {
      throw new ActionJsonException(action.getClass().getName() + " is not in the catalog.");
    }
    String type = catalog.typeOf(action);
    String components;
    try {
      components = mapper.writeValueAsString(action);
    } catch (JsonProcessingException e) {
      throw Problems.cannotWrite(type, e);
    }
    if (!components.startsWith("{")) {
      throw new ActionJsonException(
          "Cannot write " + type + ": the mapper does not write it as a JSON object.");
    }
    String rest =
        usesPayload(action.getClass())
            ? ",\"payload\":" + components + "}"
            : components.equals("{}") ? "}" : "," + components.substring(1);
    String json = escapeLoneSurrogates("{\"type\":" + TextNode.valueOf(type) + rest);
    // What is written must be readable, so it meets the same limits.
    Envelope.check(json);
    return json;
  }

  /**
   * Reads an action.
   *
   * @throws ActionJsonException if the text is not an action of the catalog, or is over a limit
   */
  public A read(String json) {
    String type = Envelope.check(requireNonNull(json, "json"));
    Class<? extends A> actionClass =
        catalog.classOf(type).orElseThrow(() -> Problems.unknownType(type, catalog.types()));
    try (JsonParser components = Envelope.components(json, usesPayload(actionClass), mapper)) {
      A action = mapper.readValue(components, actionClass);
      if (action == null) {
        throw new ActionJsonException("Cannot read " + type + ": the mapper made null of it.");
      }
      return action;
    } catch (IOException e) {
      throw Problems.cannotRead(type, e);
    }
  }

  private boolean usesPayload(Class<?> actionClass) {
    return nested.computeIfAbsent(actionClass, this::hasTypeComponent);
  }

  private boolean hasTypeComponent(Class<?> actionClass) {
    return mapper
        .getSerializationConfig()
        .introspect(mapper.constructType(actionClass))
        .findProperties()
        .stream()
        .filter(property -> RecordsModule.isStored(actionClass, property))
        .anyMatch(
            property ->
                property.getName().equals("type") || property.getInternalName().equals("type"));
  }

  /** No Unicode encoding can hold half a surrogate pair, but a JSON escape can. */
  private static String escapeLoneSurrogates(String json) {
    StringBuilder escaped = new StringBuilder(json.length());
    for (int at = 0; at < json.length(); ) {
      int letter = json.codePointAt(at);
      at += Character.charCount(letter);
      if (letter >= Character.MIN_SURROGATE && letter <= Character.MAX_SURROGATE) {
        escaped.append("\\u").append(Integer.toHexString(letter));
      } else {
        escaped.appendCodePoint(letter);
      }
    }
    return escaped.toString();
  }
}
