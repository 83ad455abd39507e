package dev.ductile.jackson;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ductile.ActionCatalog;
import dev.ductile.jackson.internal.mapping.DefaultMapper;
import dev.ductile.jackson.internal.text.JsonText;
import dev.ductile.jackson.internal.text.Limits;

/**
 * Converts actions to and from JSON as Redux writes it: {@code {"type":"ADD","amount":2}}. An
 * action with a component called {@code type} nests its components under {@code "payload"}.
 *
 * <p>Reading builds only the catalog's actions and the declared types of their components. An
 * action may have 4,194,304 characters and 100 levels of nesting. Safe across threads. It needs
 * Jackson 2.16.2 or later.
 */
public final class ActionJson<A> {
  private final ActionCodec<A> codec;

  private ActionJson(ActionCatalog<A> catalog, ObjectMapper mapper) {
    JacksonVersion.check();
    codec = new ActionCodec<>(requireNonNull(catalog, "catalog"), mapper);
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
    return new ActionJson<>(catalog, requireNonNull(mapper, "mapper"));
  }

  /**
   * Returns a new mapper to add your own modules to. It handles {@code java.time} as ISO text,
   * {@code Optional} and sealed types, and refuses unknown members and values of the wrong kind.
   */
  public static ObjectMapper defaultMapper() {
    JacksonVersion.check();
    return DefaultMapper.create();
  }

  /**
   * Returns an action's JSON, on one line. Unlike an {@link ActionLog}, this does not check that it
   * reads back equal, since some programs only send their actions.
   *
   * @throws ActionJsonException if it is not in the catalog, cannot be written or is over a limit
   */
  public String write(A action) {
    return codec.write(requireNonNull(action, "action"));
  }

  /**
   * Reads an action.
   *
   * @throws ActionJsonException if the text is not an action of the catalog, or is over a limit
   */
  public A read(String json) {
    if (requireNonNull(json, "json").length() > Limits.ACTION.characters()) {
      throw new ActionJsonException(Limits.ACTION.tooLong());
    }
    return codec.read(new JsonText(json.startsWith("\uFEFF") ? json.substring(1) : json));
  }

  ActionCodec<A> codec() {
    return codec;
  }
}
