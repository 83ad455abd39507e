package dev.ductile.jackson.internal.mapping;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.ArrayType;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.databind.type.MapType;
import dev.ductile.jackson.internal.text.Misfit;
import dev.ductile.jackson.internal.text.Problems;
import java.io.IOException;
import java.time.DateTimeException;
import org.jspecify.annotations.Nullable;

/**
 * Refuses what Jackson's own readers would take for something else: {@code ""} or {@code []} for
 * null, and a date or time for another. A text that the mapper itself writes always passes.
 */
@SuppressWarnings("serial") // Jackson made the superclasses Serializable.
final class StrictValues extends BeanDeserializerModifier {
  private final OwnForms forms;
  private final boolean keepsLeniency;

  private StrictValues(ObjectMapper mapper, boolean keepsLeniency) {
    this.forms = new OwnForms(mapper);
    this.keepsLeniency = keepsLeniency;
  }

  /** If {@code keepsLeniency}, a mapper that is set to read such values as null still does. */
  static SimpleModule module(ObjectMapper mapper, boolean keepsLeniency) {
    return new SimpleModule("ductile-strict-values")
        .setDeserializerModifier(new StrictValues(mapper, keepsLeniency));
  }

  private static boolean readsEmptyAsNull(DeserializationConfig config) {
    return config.isEnabled(DeserializationFeature.ACCEPT_EMPTY_STRING_AS_NULL_OBJECT)
        || config.isEnabled(DeserializationFeature.ACCEPT_EMPTY_ARRAY_AS_NULL_OBJECT);
  }

  private JsonDeserializer<?> checked(
      DeserializationConfig config, JavaType type, JsonDeserializer<?> reader) {
    LogicalType kind = reader.logicalType();
    boolean structured = type.isContainerType() || kind == LogicalType.POJO || kind == null;
    boolean mayMisread =
        structured
            ? readsEmptyAsNull(config) && !keepsLeniency && kind != null
            : !type.isPrimitive() && !type.hasRawClass(String.class) && kind != LogicalType.Untyped;
    return mayMisread && MapperCopy.isJacksons(reader)
        ? new Checking(reader, type.getRawClass(), null, null)
        : reader;
  }

  @Override
  public JsonDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> reader) {
    // Jackson describes an Integer as an int.
    Class<?> handled = reader.handledType();
    return checked(
        config,
        bean.getType().isPrimitive() && handled != null
            ? config.constructType(handled)
            : bean.getType(),
        reader);
  }

  @Override
  public JsonDeserializer<?> modifyEnumDeserializer(
      DeserializationConfig config,
      JavaType type,
      BeanDescription bean,
      JsonDeserializer<?> reader) {
    return checked(config, type, reader);
  }

  @Override
  public JsonDeserializer<?> modifyArrayDeserializer(
      DeserializationConfig config,
      ArrayType type,
      BeanDescription bean,
      JsonDeserializer<?> reader) {
    return checked(config, type, reader);
  }

  @Override
  public JsonDeserializer<?> modifyCollectionDeserializer(
      DeserializationConfig config,
      CollectionType type,
      BeanDescription bean,
      JsonDeserializer<?> reader) {
    return checked(config, type, reader);
  }

  @Override
  public JsonDeserializer<?> modifyMapDeserializer(
      DeserializationConfig config,
      MapType type,
      BeanDescription bean,
      JsonDeserializer<?> reader) {
    return checked(config, type, reader);
  }

  private final class Checking extends DelegatingDeserializer {
    private final Class<?> type;
    private final @Nullable BeanProperty property;
    private final @Nullable TimeCheck times;

    Checking(
        JsonDeserializer<?> reader,
        Class<?> type,
        @Nullable BeanProperty property,
        @Nullable TimeCheck times) {
      super(reader);
      this.type = type;
      this.property = property;
      this.times = times;
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> reader) {
      return new Checking(reader, type, property, times);
    }

    @Override
    public JsonDeserializer<?> createContextual(
        DeserializationContext context, @Nullable BeanProperty property)
        throws JsonMappingException {
      JavaType declared =
          requireNonNullElse(context.getContextualType(), context.constructType(type));
      return new Checking(
          context.handleSecondaryContextualization(getDelegatee(), property, declared),
          type,
          property,
          TimeCheck.of(type, property, context.getConfig(), forms));
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      JsonToken token = parser.currentToken();
      Object value =
          times == null ? super.deserialize(parser, context) : readTime(times, parser, context);
      if (value == null
          && (token == JsonToken.START_ARRAY
              || (token == JsonToken.VALUE_STRING && parser.getText().isBlank()))
          && !(keepsLeniency && isLenient(context))
          && !forms.disguisesNull(property)) {
        throw Misfit.slip(
            parser,
            "it is "
                + (token == JsonToken.START_ARRAY ? "[]" : "an empty text")
                + ". Give it a value, or write null for none.");
      }
      return value;
    }

    private boolean isLenient(DeserializationContext context) {
      return readsEmptyAsNull(context.getConfig())
          || (type.isEnum()
              && context.isEnabled(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL));
    }

    private @Nullable Object readTime(
        TimeCheck times, JsonParser parser, DeserializationContext context) throws IOException {
      JsonToken token = parser.currentToken();
      String text = token.isScalarValue() ? parser.getText() : null;
      Object value;
      try {
        value = super.deserialize(parser, context);
      } catch (MismatchedInputException
          | DateTimeException
          | ArithmeticException
          | InputCoercionException unreadable) {
        value = text == null ? null : times.inOtherSpelling(text);
        if (value == null) {
          throw times.refusal(parser, shown(token, text), false);
        }
        return value;
      }
      if (value != null
          && text != null
          && times.isMisread(text, token.isNumeric(), value, context.getConfig())
          && !forms.writes(value, property, text)) {
        throw times.refusal(parser, shown(token, text), false);
      }
      return value;
    }

    private static String shown(JsonToken token, @Nullable String text) {
      if (text == null) {
        return token == JsonToken.START_ARRAY ? "a list" : "an object";
      }
      return token == JsonToken.VALUE_STRING ? Problems.quote(text) : Problems.shorten(text);
    }
  }
}
