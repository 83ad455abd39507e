package dev.ductile.jackson3;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.ser.BeanPropertyWriter;

/** A Jackson 2 serializer that has Jackson 3 write the value. */
final class HandedWriter extends JsonSerializer<Object> {
  private interface Way {
    void write(
        @Nullable Object value, tools.jackson.core.JsonGenerator out, SerializationContext context);
  }

  private final JsonMapper mapper;
  private final Way way;

  private HandedWriter(JsonMapper mapper, Way way) {
    this.mapper = mapper;
    this.way = way;
  }

  /** {@code withMarker} says whether Jackson 3 writes what {@code @JsonTypeInfo} asks for. */
  static HandedWriter ofClass(JsonMapper mapper, Class<?> declared, boolean withMarker) {
    return new HandedWriter(
        mapper,
        (value, out, context) -> {
          Class<?> type = declared.isPrimitive() ? declared : requireNonNull(value).getClass();
          (withMarker
                  ? context.findTypedValueSerializer(type, true)
                  : context.findContentValueSerializer(type, null))
              .serialize(value, out, context);
        });
  }

  /** Writes by the annotations of a component. */
  static HandedWriter ofComponent(JsonMapper mapper, Class<?> owner, String name) {
    return new HandedWriter(
        mapper,
        (value, out, context) -> writeAs(propertyOf(owner, name, context), value, out, context));
  }

  private static BeanPropertyWriter propertyOf(
      Class<?> owner, String name, SerializationContext context) {
    for (var all = context.findValueSerializer(owner).properties(); all.hasNext(); ) {
      if (all.next() instanceof BeanPropertyWriter property && property.getName().equals(name)) {
        return property;
      }
    }
    return context.reportBadDefinition(
        owner, "Jackson 3 writes no property " + name + " of " + owner.getName());
  }

  private static void writeAs(
      BeanPropertyWriter property,
      @Nullable Object value,
      tools.jackson.core.JsonGenerator out,
      SerializationContext context) {
    if (value == null) {
      try {
        property.serializeAsOmittedElement(property, out, context);
      } catch (Exception e) {
        throw tools.jackson.databind.DatabindException.from(out, String.valueOf(e.getMessage()), e);
      }
      return;
    }
    var declared = requireNonNullElse(property.getSerializationType(), property.getType());
    ValueSerializer<Object> writer =
        property.hasSerializer()
            ? property.getSerializer()
            : context.findPrimaryPropertySerializer(
                declared.isPrimitive()
                    ? declared
                    : context.constructSpecializedType(declared, value.getClass()),
                property);
    if (property.getTypeSerializer() == null) {
      writer.serialize(value, out, context);
    } else {
      writer.serializeWithType(value, out, context, property.getTypeSerializer());
    }
  }

  /** Returns one for a class's values as the keys of a map. */
  static JsonSerializer<Object> ofKey(JsonMapper mapper) {
    HandedWriter entry =
        new HandedWriter(
            mapper,
            (key, out, context) -> {
              out.writeStartObject();
              context
                  .findKeySerializer(requireNonNull(key).getClass(), null)
                  .serialize(key, out, context);
              out.writeNull();
              out.writeEndObject();
            });
    return new JsonSerializer<>() {
      @Override
      public void serialize(Object key, JsonGenerator out, SerializerProvider provider)
          throws IOException {
        try (JsonParser written = entry.written(key, out)) {
          out.writeFieldName(written.nextFieldName());
        }
      }
    };
  }

  private JsonParser written(@Nullable Object value, JsonGenerator target) throws IOException {
    try {
      return Tokens.parse(Calls.write(mapper, (out, context) -> way.write(value, out, context)));
    } catch (JacksonException e) {
      throw JsonMappingException.from(target, e.getOriginalMessage(), e);
    }
  }

  @Override
  public void serialize(@Nullable Object value, JsonGenerator out, SerializerProvider provider)
      throws IOException {
    try (JsonParser written = written(value, out)) {
      Tokens.copy(written, out);
    }
  }

  /** For one of a sealed type's classes, whose marker is still Jackson 2's to write. */
  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializerProvider provider, TypeSerializer marker)
      throws IOException {
    try (JsonParser written = written(value, out)) {
      boolean isObject = written.hasToken(JsonToken.START_OBJECT);
      WritableTypeId id =
          marker.writeTypePrefix(
              out,
              marker.typeId(value, isObject ? JsonToken.START_OBJECT : JsonToken.VALUE_STRING));
      if (isObject) {
        written.nextToken();
        Tokens.copyMembers(written, out);
      } else {
        Tokens.copy(written, out);
      }
      marker.writeTypeSuffix(out, id);
    }
  }
}
