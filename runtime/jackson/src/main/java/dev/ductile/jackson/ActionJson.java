package dev.ductile.jackson;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ductile.ActionCatalog;
import dev.ductile.jackson.internal.actions.ActionCodec;
import dev.ductile.jackson.internal.mapping.DefaultMapper;
import dev.ductile.jackson.internal.mapping.JacksonVersion;
import dev.ductile.jackson.internal.shared.ExactWriter;
import dev.ductile.jackson.internal.text.JsonText;
import dev.ductile.jackson.internal.text.Limits;
import dev.ductile.jackson.internal.text.Problems;
import dev.ductile.jackson.internal.text.Refusal;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Converts actions to and from JSON as Redux writes it: {@code {"type":"ADD","amount":2}}. An
 * action with a component called {@code type} nests its components under {@code "payload"}.
 *
 * <p>Reading builds only the catalog's actions and the declared types of their components. An
 * action may have 4,194,304 characters and 100 levels of nesting. Safe across threads. It needs
 * Jackson 2.16.2 or later.
 */
@SuppressWarnings("exports") // The superclass has no member that a user could call.
public final class ActionJson<A> extends ExactWriter<A> {
  private final ActionCodec<A> codec;

  private ActionJson(ActionCodec<A> codec) {
    super(action -> orRefused(() -> codec.storeExactly(action)));
    this.codec = codec;
  }

  /** Converts with {@link #defaultMapper}. */
  public static <A> ActionJson<A> of(ActionCatalog<A> catalog) {
    return of(catalog, defaultMapper());
  }

  /**
   * Converts components with a copy of your mapper. The copy still writes one line, requires
   * primitive components, and loads no class by name.
   */
  public static <A> ActionJson<A> of(ActionCatalog<A> catalog, ObjectMapper mapper) {
    JacksonVersion.check();
    return new ActionJson<>(
        ActionCodec.of(requireNonNull(catalog, "catalog"), requireNonNull(mapper, "mapper")));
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
   * Returns a copy that rewrites each action before it reads it, after any earlier steps. Since the
   * step meets new actions too, a log refuses one that it would change.
   *
   * @param step gets the whole action, with its numbers exact, and may change that node. It returns
   *     null for an action that a replay should leave out.
   */
  public ActionJson<A> upgrade(UnaryOperator<ObjectNode> step) {
    return new ActionJson<>(codec.upgrade(requireNonNull(step, "step")));
  }

  /**
   * Returns an action's JSON, on one line. Unlike an {@link ActionLog}, this does not check that it
   * reads back equal, since some programs only send their actions.
   *
   * @throws ActionJsonException if it is not in the catalog, cannot be written or is over a limit
   */
  public String write(A action) {
    requireNonNull(action, "action");
    return orRefused(() -> codec.write(action));
  }

  /**
   * Reads an action.
   *
   * @throws ActionJsonException if the text is not an action of the catalog, is over a limit, or is
   *     dropped by an {@link #upgrade} step
   */
  public A read(String json) {
    if (requireNonNull(json, "json").length() > Limits.ACTION.characters()) {
      throw new ActionJsonException(Limits.ACTION.tooLong());
    }
    JsonText text = new JsonText(json.startsWith("\uFEFF") ? json.substring(1) : json);
    return orRefused(() -> Optional.ofNullable(codec.read(text)))
        .orElseThrow(
            () ->
                new ActionJsonException(
                    "An upgrade step dropped the action " + Problems.shorten(json)));
  }

  /** Returns an action's line for a log. */
  ActionCodec.Stored store(A action) {
    return orRefused(() -> codec.store(action));
  }

  private static <T> T orRefused(Supplier<T> conversion) {
    try {
      return conversion.get();
    } catch (Refusal refusal) {
      throw new ActionJsonException(refusal.getMessage(), refusal.getCause());
    }
  }

  ActionCodec<A> codec() {
    return codec;
  }
}
