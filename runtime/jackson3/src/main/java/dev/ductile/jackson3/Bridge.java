package dev.ductile.jackson3;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.cfg.ContextAttributes;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.introspect.ClassIntrospector;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.type.ArrayType;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapType;
import com.fasterxml.jackson.databind.type.ReferenceType;
import dev.ductile.jackson.ActionJson;
import dev.ductile.jackson.internal.shared.HeededAnnotations;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sets up a Jackson 2 mapper that leaves customised classes to Jackson 3. */
@SuppressWarnings("serial") // Jackson made the superclass Serializable.
final class Bridge extends SimpleModule {
  private static final Set<String> HEEDED =
      Set.of("JsonSerialize", "JsonDeserialize", "JsonNaming", "EnumNaming");

  private final Customs customs;

  private Bridge(Customs customs) {
    super("ductile-jackson3");
    this.customs = customs;
  }

  static ObjectMapper to(Customs customs) {
    HeededAnnotations heeded =
        (type, annotation) -> HEEDED.contains(annotation.getSimpleName()) || customs.owns(type);
    return ActionJson.defaultMapper()
        .setDefaultAttributes(
            ContextAttributes.getEmpty().withSharedAttribute(HeededAnnotations.class, heeded))
        .setMixInResolver(
            new ClassIntrospector.MixInResolver() {
              @Override
              public @Nullable Class<?> findMixInClassFor(Class<?> type) {
                return customs.mixInOf(type);
              }

              @Override
              public ClassIntrospector.MixInResolver copy() {
                return this;
              }
            })
        .registerModule(new Bridge(customs));
  }

  @Override
  public void setupModule(SetupContext context) {
    context.insertAnnotationIntrospector(new BridgedAnnotations(customs));
    context.addSerializers(new Writers());
    context.addDeserializers(new Readers());
    context.addKeySerializers(
        new Serializers.Base() {
          @Override
          public @Nullable JsonSerializer<?> findSerializer(
              SerializationConfig config, JavaType type, BeanDescription bean) {
            return customs.ownsKey(type.getRawClass())
                ? HandedWriter.ofKey(customs.mapper())
                : null;
          }
        });
    context.addKeyDeserializers(
        (type, config, bean) ->
            customs.ownsKey(type.getRawClass())
                ? HandedReader.ofKey(customs.mapper(), type)
                : null);
    context.addBeanSerializerModifier(new HandedComponents.Writers(customs));
    context.addBeanDeserializerModifier(new HandedComponents.Readers(customs));
  }

  private final class Writers extends Serializers.Base {
    private @Nullable JsonSerializer<?> of(JavaType type) {
      Class<?> raw = type.getRawClass();
      return customs.owns(raw)
          ? HandedWriter.ofClass(customs.mapper(), raw, customs.ownsMarker(raw))
          : null;
    }

    @Override
    public @Nullable JsonSerializer<?> findSerializer(
        SerializationConfig config, JavaType type, BeanDescription bean) {
      return of(type);
    }

    @Override
    public @Nullable JsonSerializer<?> findReferenceSerializer(
        SerializationConfig config,
        ReferenceType type,
        BeanDescription bean,
        TypeSerializer marker,
        JsonSerializer<Object> content) {
      return of(type);
    }

    @Override
    public @Nullable JsonSerializer<?> findArraySerializer(
        SerializationConfig config,
        ArrayType type,
        BeanDescription bean,
        TypeSerializer marker,
        JsonSerializer<Object> content) {
      return of(type);
    }

    @Override
    public @Nullable JsonSerializer<?> findCollectionSerializer(
        SerializationConfig config,
        CollectionType type,
        BeanDescription bean,
        TypeSerializer marker,
        JsonSerializer<Object> content) {
      return of(type);
    }

    @Override
    public @Nullable JsonSerializer<?> findMapSerializer(
        SerializationConfig config,
        MapType type,
        BeanDescription bean,
        JsonSerializer<Object> keys,
        TypeSerializer marker,
        JsonSerializer<Object> content) {
      return of(type);
    }
  }

  private final class Readers extends Deserializers.Base {
    private @Nullable JsonDeserializer<?> of(JavaType type) {
      Class<?> raw = type.getRawClass();
      return customs.owns(raw)
          ? HandedReader.ofClass(customs.mapper(), type, customs.ownsMarker(raw))
          : null;
    }

    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription bean) {
      return of(type);
    }

    @Override
    public @Nullable JsonDeserializer<?> findEnumDeserializer(
        Class<?> type, DeserializationConfig config, BeanDescription bean) {
      return of(config.constructType(type));
    }

    @Override
    public @Nullable JsonDeserializer<?> findReferenceDeserializer(
        ReferenceType type,
        DeserializationConfig config,
        BeanDescription bean,
        TypeDeserializer marker,
        JsonDeserializer<?> content) {
      return of(type);
    }

    @Override
    public @Nullable JsonDeserializer<?> findArrayDeserializer(
        ArrayType type,
        DeserializationConfig config,
        BeanDescription bean,
        TypeDeserializer marker,
        JsonDeserializer<?> content) {
      return of(type);
    }

    @Override
    public @Nullable JsonDeserializer<?> findCollectionDeserializer(
        CollectionType type,
        DeserializationConfig config,
        BeanDescription bean,
        TypeDeserializer marker,
        JsonDeserializer<?> content) {
      return of(type);
    }

    @Override
    public @Nullable JsonDeserializer<?> findMapDeserializer(
        MapType type,
        DeserializationConfig config,
        BeanDescription bean,
        KeyDeserializer keys,
        TypeDeserializer marker,
        JsonDeserializer<?> content) {
      return of(type);
    }
  }
}
