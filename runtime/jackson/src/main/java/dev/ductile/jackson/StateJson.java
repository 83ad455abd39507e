package dev.ductile.jackson;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ductile.jackson.internal.mapping.JacksonVersion;
import dev.ductile.jackson.internal.shared.ExactWriter;
import dev.ductile.jackson.internal.state.StateCodec;
import dev.ductile.jackson.internal.text.JsonSource;
import dev.ductile.jackson.internal.text.JsonText;
import dev.ductile.jackson.internal.text.Limits;
import dev.ductile.jackson.internal.text.Problems;
import dev.ductile.jackson.internal.text.Refusal;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.function.UnaryOperator;

/**
 * Converts states to and from versioned JSON: {@code {"version":1,"state":{"value":3}}}.
 *
 * <p>Reading builds only the state's declared types. A text may have 268,435,456 characters and 200
 * levels of nesting. Immutable, and safe across threads. It needs Jackson 2.16.2 or later.
 */
@SuppressWarnings("exports") // The superclass has no member that a user could call.
public final class StateJson<S> extends ExactWriter<S> {
  private final StateCodec<S> codec;

  private StateJson(StateCodec<S> codec) {
    super(state -> store(codec, state).written());
    this.codec = codec;
  }

  /** Converts version 1 of a state, with {@link ActionJson#defaultMapper}. */
  public static <S> StateJson<S> of(Class<S> type) {
    return of(type, ActionJson.defaultMapper());
  }

  /** Like {@link #of(Class)}, for a generic state: {@code new TypeReference<List<Task>>() {}}. */
  public static <S> StateJson<S> of(TypeReference<S> type) {
    return of(type, ActionJson.defaultMapper());
  }

  /**
   * Converts with a copy of your mapper. The copy still writes every component, refuses unknown and
   * missing members, and loads no class by name.
   */
  public static <S> StateJson<S> of(Class<S> type, ObjectMapper mapper) {
    return create(requireNonNull(type, "type"), mapper);
  }

  /** Like {@link #of(Class, ObjectMapper)}, for a generic state. */
  public static <S> StateJson<S> of(TypeReference<S> type, ObjectMapper mapper) {
    return create(requireNonNull(type, "type").getType(), mapper);
  }

  private static <S> StateJson<S> create(Type type, ObjectMapper mapper) {
    JacksonVersion.check();
    return new StateJson<>(StateCodec.of(type, requireNonNull(mapper, "mapper")));
  }

  /**
   * Returns a copy that is one version higher.
   *
   * @param step gets the {@code state} member of this version, with its numbers exact, and returns
   *     that of the next. It may change the node that it is given.
   */
  public StateJson<S> migrate(UnaryOperator<JsonNode> step) {
    return new StateJson<>(codec.migrate(requireNonNull(step, "step")));
  }

  /**
   * Returns a state's JSON, on one line.
   *
   * @throws StateJsonException if it would not be read back equal, or is over a limit
   */
  public String write(S state) {
    return textOf(requireNonNull(state, "state")).toString();
  }

  JsonText textOf(S state) {
    return store(codec, state).json();
  }

  private static <S> StateCodec.Stored<S> store(StateCodec<S> codec, S state) {
    try {
      return codec.store(state);
    } catch (Refusal refusal) {
      throw new StateJsonException(refusal.getMessage(), refusal.getCause());
    }
  }

  /**
   * Reads a state, running the migrations from the text's version on. Lists, sets and maps that are
   * declared by their interface come back unmodifiable.
   *
   * @throws StateJsonException if the text is broken, over a limit, of a newer version, or does not
   *     fit the state's type, or if a migration fails
   */
  public S read(String json) {
    if (requireNonNull(json, "json").length() > Limits.STATE.characters()) {
      throw new StateJsonException(Limits.STATE.tooLong());
    }
    try {
      return codec
          .read(JsonSource.of(json.startsWith("\uFEFF") ? json.substring(1) : json))
          .state();
    } catch (Refusal refusal) {
      throw new StateJsonException(refusal.getMessage(), refusal.getCause());
    } catch (IOException e) {
      throw new StateJsonException(Problems.reason(e), e);
    }
  }

  StateCodec<S> codec() {
    return codec;
  }
}
