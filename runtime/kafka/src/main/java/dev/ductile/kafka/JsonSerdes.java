package dev.ductile.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ductile.jackson.ActionJson;
import dev.ductile.jackson.ActionJsonException;
import dev.ductile.jackson.StateJson;
import dev.ductile.jackson.StateJsonException;
import dev.ductile.jackson.internal.shared.Written;
import java.util.function.Function;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;

/**
 * Serdes for the topics of a {@link KafkaReducer}. They write UTF-8 JSON, pass null through, and
 * throw {@link SerializationException} for a value that would not be read back equal.
 */
public final class JsonSerdes {
  private JsonSerdes() {}

  /** Returns the serde of an action topic. */
  public static <A> Serde<A> of(ActionJson<A> json) {
    requireNonNull(json, "json");
    return serde(action -> Written.by(json, action).json(), json::read);
  }

  /** Returns the serde of a state topic. It migrates the states of earlier versions. */
  public static <S> Serde<S> of(StateJson<S> json) {
    requireNonNull(json, "json");
    return serde(json::write, json::read);
  }

  private static <T> Serde<T> serde(Function<T, String> write, Function<String, T> read) {
    return Serdes.serdeFrom(
        (topic, value) -> value == null ? null : convert(write, value).getBytes(UTF_8),
        (topic, bytes) -> bytes == null ? null : convert(read, textOf(bytes)));
  }

  private static String textOf(byte[] bytes) {
    String text = Utf8.decode(bytes);
    if (text == null) {
      throw new SerializationException("The value is not UTF-8.");
    }
    return text;
  }

  private static <F, T> T convert(Function<F, T> conversion, F value) {
    try {
      return conversion.apply(value);
    } catch (ActionJsonException | StateJsonException e) {
      throw new SerializationException(e.getMessage(), e);
    }
  }
}
