package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.jsontype.PolymorphicTypeValidator;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.ductile.jackson.internal.text.Problems;
import java.io.IOException;

/** Shuts each way by which a mapper would load a class that its input names. */
final class NoClassNames extends PolymorphicTypeValidator.Base {
  private static final long serialVersionUID = 1L;

  private NoClassNames() {}

  static void enforce(ObjectMapper mapper) {
    SimpleModule module = new SimpleModule("ductile-no-class-names");
    refuse(module, Class.class);
    refuse(module, JavaType.class);
    mapper
        .deactivateDefaultTyping()
        .setPolymorphicTypeValidator(new NoClassNames())
        .registerModule(module);
  }

  /** Jackson asks this before it loads a class that {@code @JsonTypeInfo} lets the input name. */
  @Override
  public Validity validateSubClassName(MapperConfig<?> config, JavaType base, String name) {
    return Validity.DENIED;
  }

  private static <T> void refuse(SimpleModule module, Class<T> type) {
    module.addSerializer(
        type,
        new JsonSerializer<T>() {
          @Override
          public void serialize(T value, JsonGenerator generator, SerializerProvider provider)
              throws IOException {
            throw JsonMappingException.from(generator, Problems.NO_CLASS_NAMES);
          }
        });
    module.addDeserializer(
        type,
        new JsonDeserializer<T>() {
          @Override
          public T deserialize(JsonParser parser, DeserializationContext context)
              throws IOException {
            throw JsonMappingException.from(parser, Problems.NO_CLASS_NAMES);
          }
        });
    module.addKeyDeserializer(
        type,
        new KeyDeserializer() {
          @Override
          public Object deserializeKey(String key, DeserializationContext context)
              throws IOException {
            throw JsonMappingException.from(context, Problems.NO_CLASS_NAMES);
          }
        });
  }
}
