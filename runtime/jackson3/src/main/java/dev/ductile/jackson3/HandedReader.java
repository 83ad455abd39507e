package dev.ductile.jackson3;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.util.AccessPattern;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.json.JsonMapper;

/** A Jackson 2 deserializer that has Jackson 3 read the value. */
final class HandedReader extends JsonDeserializer<Object> implements ContextualDeserializer {
  /** Says how to read where a value has this declared type. */
  private interface Way {
    Calls.Reading of(JavaType declared);
  }

  private final JsonMapper mapper;
  private final JavaType type;
  private final Way way;
  private final Calls.Reading reading;
  private final boolean isComponent;

  private HandedReader(JsonMapper mapper, JavaType type, Way way, boolean isComponent) {
    this.mapper = mapper;
    this.type = type;
    this.way = way;
    this.reading = way.of(type);
    this.isComponent = isComponent;
  }

  /** {@code withMarker} says whether Jackson 3 reads what {@code @JsonTypeInfo} asks for. */
  static HandedReader ofClass(JsonMapper mapper, JavaType type, boolean withMarker) {
    Way way =
        declared -> {
          var same = sameIn(mapper, declared);
          return (in, context) -> {
            ValueDeserializer<Object> reader =
                withMarker
                    ? context.findRootValueDeserializer(same)
                    : context.findContextualValueDeserializer(same, null);
            return in.hasToken(tools.jackson.core.JsonToken.VALUE_NULL)
                ? reader.getNullValue(context)
                : reader.deserialize(in, context);
          };
        };
    return new HandedReader(mapper, type, way, false);
  }

  /** Reads by the annotations of a component. */
  static HandedReader ofComponent(JsonMapper mapper, JavaType owner, BeanProperty component) {
    var same = sameIn(mapper, owner);
    Calls.Reading reading =
        (in, context) -> {
          SettableBeanProperty property =
              context.findContextualValueDeserializer(same, null)
                      instanceof BeanDeserializerBase bean
                  ? bean.findProperty(PropertyName.construct(component.getName()))
                  : null;
          return property != null
              ? property.deserialize(in, context)
              : context.reportBadDefinition(
                  same,
                  "Jackson 3 reads no property "
                      + component.getName()
                      + " of "
                      + owner.getRawClass().getName());
        };
    return new HandedReader(mapper, component.getType(), declared -> reading, true);
  }

  static KeyDeserializer ofKey(JsonMapper mapper, JavaType type) {
    var same = sameIn(mapper, type);
    return new KeyDeserializer() {
      @Override
      public @Nullable Object deserializeKey(String key, DeserializationContext outer)
          throws IOException {
        return read(
            mapper,
            "0",
            outer,
            (in, context) -> context.findKeyDeserializer(same, null).deserializeKey(key, context));
      }
    };
  }

  private static tools.jackson.databind.JavaType sameIn(JsonMapper mapper, JavaType type) {
    var types = mapper.getTypeFactory();
    if (type.isArrayType()) {
      return types.constructArrayType(sameIn(mapper, type.getContentType()));
    } else if (type.getBindings().isEmpty()) {
      return types.constructType(type.getRawClass());
    }
    return types.constructParametricType(
        type.getRawClass(),
        type.getBindings().getTypeParameters().stream()
            .map(each -> sameIn(mapper, each))
            .toArray(tools.jackson.databind.JavaType[]::new));
  }

  private static @Nullable Object read(
      JsonMapper mapper, String json, DeserializationContext context, Calls.Reading reading)
      throws JsonMappingException {
    try {
      return Calls.read(mapper, json, reading);
    } catch (JacksonException e) {
      JsonMappingException same =
          JsonMappingException.from(context.getParser(), e.getOriginalMessage(), e);
      for (int i = e.getPath().size() - 1; i >= 0; i--) {
        JacksonException.Reference step = e.getPath().get(i);
        if (step.getPropertyName() != null) {
          same.prependPath(Object.class, step.getPropertyName());
        } else {
          same.prependPath(Object.class, step.getIndex());
        }
      }
      throw same;
    }
  }

  /**
   * By now Jackson 2 has put a class in place of a declared interface, which Jackson 3 must see.
   */
  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) {
    JavaType declared = context.getContextualType();
    boolean fits =
        declared != null
            && declared.isTypeOrSuperTypeOf(type.getRawClass())
            && declared.isContainerType();
    return isComponent || !fits
        ? this
        : new HandedReader(mapper, requireNonNull(declared), way, false);
  }

  @Override
  public @Nullable Object deserialize(JsonParser in, DeserializationContext context)
      throws IOException {
    return read(mapper, Tokens.textOf(in), context, reading);
  }

  @Override
  public @Nullable Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer marker) throws IOException {
    return isComponent ? deserialize(in, context) : marker.deserializeTypedFromAny(in, context);
  }

  @Override
  public @Nullable Object getNullValue(DeserializationContext context) throws JsonMappingException {
    return read(mapper, "null", context, reading);
  }

  @Override
  public AccessPattern getNullAccessPattern() {
    return AccessPattern.DYNAMIC;
  }
}
