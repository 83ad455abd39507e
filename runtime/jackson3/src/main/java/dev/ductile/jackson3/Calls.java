package dev.ductile.jackson3;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JacksonSerializable;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.module.SimpleModule;

/**
 * Runs code in the middle of a call of a Jackson 3 mapper. That is the one public way to the
 * context that its serializers and deserializers need.
 */
final class Calls {
  private Calls() {}

  interface Writing {
    void write(JsonGenerator out, SerializationContext context);
  }

  interface Reading {
    @Nullable Object read(JsonParser in, DeserializationContext context);
  }

  static String write(JsonMapper mapper, Writing writing) {
    return mapper.writeValueAsString(
        new JacksonSerializable.Base() {
          @Override
          public void serialize(JsonGenerator out, SerializationContext context) {
            writing.write(out, context);
          }

          @Override
          public void serializeWithType(
              JsonGenerator out, SerializationContext context, TypeSerializer unused) {
            serialize(out, context);
          }
        });
  }

  static <T> T inContext(JsonMapper mapper, Function<SerializationContext, T> work) {
    List<T> result = new ArrayList<>();
    write(mapper, (out, context) -> result.add(work.apply(context)));
    return result.get(0);
  }

  /** {@code reading} finds the parser at the text's first token. */
  static @Nullable Object read(JsonMapper mapper, String json, Reading reading) {
    return mapper
        .readerFor(Result.class)
        .withAttribute(Reading.class, reading)
        .<Result>readValue(json)
        .value();
  }

  /** Returns the module that a mapper needs for {@link #read}. */
  static JacksonModule module() {
    return new SimpleModule("ductile-calls").addDeserializer(Result.class, new ResultReader());
  }

  private record Result(@Nullable Object value) {}

  private static final class ResultReader extends ValueDeserializer<Result> {
    @Override
    public Result deserialize(JsonParser in, DeserializationContext context) {
      return new Result(((Reading) context.getAttribute(Reading.class)).read(in, context));
    }

    @Override
    public Result getNullValue(DeserializationContext context) {
      return deserialize(context.getParser(), context);
    }
  }
}
