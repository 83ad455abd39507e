package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.std.StdKeyDeserializers;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.TextNode;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.std.StdKeySerializers;
import dev.ductile.jackson.internal.text.Problems;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Lets any value be a map's key. A record, sealed type or collection becomes a name that holds its
 * JSON, where Jackson would write {@code toString()} and could not read that.
 */
final class MapKeys {
  private final MapperCopy plain;
  private final ObjectMapper mapper;

  /** {@code plain} is the user's mapper as it came, and {@code mapper} the one being set up. */
  MapKeys(MapperCopy plain, ObjectMapper mapper) {
    this.plain = plain;
    this.mapper = mapper;
  }

  SimpleModule module() {
    return new SimpleModule("ductile-map-keys") {
      private static final long serialVersionUID = 1L;

      @Override
      public void setupModule(SetupContext context) {
        context.addKeyDeserializers((type, config, bean) -> readerOf(type));
        context.addBeanSerializerModifier(new Writers());
      }
    };
  }

  /** Returns null for a type that Jackson or the user has a reader for. */
  private @Nullable Reader readerOf(JavaType type) throws JsonMappingException {
    KeyDeserializer known = plain.keyReaderOf(type);
    if (known == null) {
      return new Reader(type, null);
    }
    // Any constructor of one string counts for Jackson, whether or not it parses toString().
    KeyDeserializer guessed =
        type.isRecordType()
            ? StdKeyDeserializers.findStringBasedKeyDeserializer(
                plain.getDeserializationConfig(), type)
            : null;
    return guessed != null && guessed.getClass() == known.getClass()
        ? new Reader(type, known)
        : null;
  }

  private static boolean looksLikeJson(String key) {
    return key.startsWith("{") || key.startsWith("[");
  }

  private final class Reader extends KeyDeserializer {
    private final JavaType type;
    private final @Nullable KeyDeserializer fromString;

    Reader(JavaType type, @Nullable KeyDeserializer fromString) {
      this.type = type;
      this.fromString = fromString;
    }

    @Override
    public Object deserializeKey(String key, DeserializationContext context) throws IOException {
      IOException failure = null;
      if (looksLikeJson(key)) {
        try {
          return mapper.readValue(key, type);
        } catch (IOException e) {
          failure = e;
        }
      }
      if (fromString != null) {
        return fromString.deserializeKey(withoutRecordSyntax(key), context);
      }
      try {
        return mapper.readValue(TextNode.valueOf(key).toString(), type);
      } catch (IOException e) {
        failure = failure == null ? e : failure;
      }
      // As from @JsonValue on a number.
      if (key.matches("-?\\d[\\d.eE+-]*+|true|false")) {
        return mapper.readValue(key, type);
      }
      throw JsonMappingException.from(
          context,
          "the key "
              + Problems.quote(key)
              + " is no "
              + type.getRawClass().getSimpleName()
              + ": "
              + Problems.reason(failure),
          failure);
    }

    /** Format 1 wrote {@code Id[value=a]} for a record of one string. */
    private String withoutRecordSyntax(String key) {
      var components = type.getRawClass().getRecordComponents();
      if (components.length != 1 || components[0].getType() != String.class) {
        return key;
      }
      String start = type.getRawClass().getSimpleName() + "[" + components[0].getName() + "=";
      return key.startsWith(start) && key.endsWith("]")
          ? key.substring(start.length(), key.length() - 1)
          : key;
    }

    /** Whether the record has a text form of its own, and parses it. */
    boolean readsBack(Object key, String text) {
      try {
        return fromString != null
            && !text.startsWith(key.getClass().getSimpleName() + "[")
            && key.equals(deserializeKey(text, plain.idleContext()));
      } catch (IOException | RuntimeException unreadable) {
        return false;
      }
    }
  }

  @SuppressWarnings("serial") // Jackson made the superclass Serializable.
  private final class Writers extends BeanSerializerModifier {
    @Override
    public JsonSerializer<?> modifyKeySerializer(
        SerializationConfig config, JavaType type, BeanDescription bean, JsonSerializer<?> usual) {
      boolean structured =
          type.isRecordType()
              || type.getRawClass().isSealed()
              || type.isContainerType()
              || type.isReferenceType();
      try {
        Reader reader =
            structured && usual.getClass() == StdKeySerializers.Default.class
                ? readerOf(type)
                : null;
        return reader == null ? usual : new Writer(reader, usual);
      } catch (JsonMappingException unreadable) {
        return usual;
      }
    }
  }

  private final class Writer extends JsonSerializer<Object> implements ContextualSerializer {
    private final Reader reader;
    private final JsonSerializer<?> usual;

    Writer(Reader reader, JsonSerializer<?> usual) {
      this.reader = reader;
      this.usual = usual;
    }

    @Override
    public JsonSerializer<?> createContextual(
        SerializerProvider provider, @Nullable BeanProperty property) {
      boolean readByItsOwn =
          property != null
              && property.getMember() != null
              && provider.getAnnotationIntrospector().findKeyDeserializer(property.getMember())
                  != null;
      return readByItsOwn ? usual : this;
    }

    @Override
    public void serialize(Object key, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      if (reader.fromString != null && reader.readsBack(key, key.toString())) {
        out.writeFieldName(key.toString());
        return;
      }
      String json = mapper.writerFor(reader.type).writeValueAsString(key);
      out.writeFieldName(json.startsWith("\"") ? mapper.readTree(json).textValue() : json);
    }
  }
}
