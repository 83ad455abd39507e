package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.ArrayType;
import com.fasterxml.jackson.databind.type.ReferenceType;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Puts a {@link Range} before each of Jackson's readers that would change a number to fit. */
final class NumberRanges extends BeanDeserializerModifier {
  private static final long serialVersionUID = 1L;

  private NumberRanges() {}

  static SimpleModule module() {
    return new SimpleModule("ductile-number-ranges").setDeserializerModifier(new NumberRanges());
  }

  /** A user's own reader may well mean 200 to be a byte. */
  private static @Nullable Range rangeFor(JavaType type, Object reader) {
    return MapperCopy.isJacksons(reader instanceof StrictKeys.Reader keys ? keys.usual() : reader)
        ? Range.of(type.getRawClass())
        : null;
  }

  private static JsonDeserializer<?> checked(JavaType type, JsonDeserializer<?> reader) {
    Range range = rangeFor(type, reader);
    return range == null ? reader : new Checking(reader, range);
  }

  @Override
  public JsonDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> reader) {
    return checked(bean.getType(), reader);
  }

  @Override
  public JsonDeserializer<?> modifyArrayDeserializer(
      DeserializationConfig config,
      ArrayType type,
      BeanDescription bean,
      JsonDeserializer<?> reader) {
    return checked(type, reader);
  }

  @Override
  public JsonDeserializer<?> modifyReferenceDeserializer(
      DeserializationConfig config,
      ReferenceType type,
      BeanDescription bean,
      JsonDeserializer<?> reader) {
    return checked(type, reader);
  }

  @Override
  public KeyDeserializer modifyKeyDeserializer(
      DeserializationConfig config, JavaType type, KeyDeserializer reader) {
    Range range = type.isArrayType() ? null : rangeFor(type, reader);
    if (range == null) {
      return reader;
    }
    return new KeyDeserializer() {
      @Override
      public Object deserializeKey(String key, DeserializationContext context) throws IOException {
        range.check(key, context.getParser());
        return reader.deserializeKey(key, context);
      }
    };
  }

  private static final class Checking extends DelegatingDeserializer {
    private static final long serialVersionUID = 1L;

    private final Range range;

    Checking(JsonDeserializer<?> reader, Range range) {
      super(reader);
      this.range = range;
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> reader) {
      return new Checking(reader, range);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return super.deserialize(checking(parser, context), context);
    }

    @Override
    public Object deserializeWithType(
        JsonParser parser, DeserializationContext context, TypeDeserializer types)
        throws IOException {
      return super.deserializeWithType(checking(parser, context), context, types);
    }

    private JsonParser checking(JsonParser parser, DeserializationContext context)
        throws IOException {
      JsonToken token = parser.currentToken();
      // These grow to fit, or are no number: a string for an array of bytes is Base64.
      boolean exempt =
          handledType() == Number.class
              ? token == JsonToken.VALUE_NUMBER_INT
                  || context.isEnabled(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
              : handledType() == byte[].class && token == JsonToken.VALUE_STRING;
      if (!exempt && token.isScalarValue()) {
        range.check(parser.getText(), parser);
      }
      if (token != JsonToken.START_ARRAY) {
        return parser;
      }
      return new JsonParserDelegate(parser) {
        @Override
        public JsonToken nextToken() throws IOException {
          JsonToken element = super.nextToken();
          if (element.isScalarValue()) {
            range.check(getText(), this);
          }
          return element;
        }
      };
    }
  }
}
