package dev.ductile.jackson3;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ductile.ActionCatalog;
import dev.ductile.jackson.ActionJson;
import dev.ductile.jackson.StateJson;
import java.lang.reflect.Type;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.json.JsonMapper;

/**
 * Ductile's JSON in an app on Jackson 3, as Spring Boot 4 is. Jackson 2 stays the engine, so the
 * formats and checks are the same, and migration steps still get its nodes.
 *
 * <p>All methods heed the mapper's naming, mix-ins, serializers and deserializers, and the
 * annotations {@code JsonSerialize}, {@code JsonDeserialize}, {@code JsonNaming} and {@code
 * EnumNaming}. A value with its own serializer or deserializer, or a {@code JsonNode}, is left to
 * Jackson 3 with all that is inside it. The mapper's other settings are ignored, and so is whatever
 * else a module does, with a warning that names it.
 */
public final class Jackson3 {
  private Jackson3() {}

  /**
   * Returns a module that teaches a mapper to read and write the catalog's actions as {@link
   * #actions} does, so that an action can be a request's body. A bad one is a {@code
   * JacksonException}. The module changes nothing outside those actions, and nothing that is
   * stored.
   */
  public static JacksonModule module(ActionCatalog<?> catalog) {
    return new ActionsModule<>(requireNonNull(catalog, "catalog"));
  }

  /** Like {@link ActionJson#of(ActionCatalog)}, but heeds {@code mapper}. */
  public static <A> ActionJson<A> actions(ActionCatalog<A> catalog, JsonMapper mapper) {
    return ActionJson.of(requireNonNull(catalog, "catalog"), bridge(mapper));
  }

  /** Like {@link StateJson#of(Class)}, but heeds {@code mapper}. */
  public static <S> StateJson<S> states(Class<S> type, JsonMapper mapper) {
    return StateJson.of(requireNonNull(type, "type"), bridge(mapper));
  }

  /** Like {@link #states(Class, JsonMapper)}, for a generic state. */
  public static <S> StateJson<S> states(TypeReference<S> type, JsonMapper mapper) {
    Type generic = requireNonNull(type, "type").getType();
    return StateJson.of(
        new com.fasterxml.jackson.core.type.TypeReference<S>() {
          @Override
          public Type getType() {
            return generic;
          }
        },
        bridge(mapper));
  }

  /** Returns a new Jackson 2 mapper like the one behind the other methods, for the DevTools. */
  public static ObjectMapper bridge(JsonMapper mapper) {
    return Bridge.to(new Customs(requireNonNull(mapper, "mapper")));
  }
}
