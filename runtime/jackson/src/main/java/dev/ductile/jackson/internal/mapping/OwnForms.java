package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.std.NullSerializer;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells how a mapper writes a value. Whatever it writes it must read, however odd that looks, since
 * it may be in a stored file.
 */
final class OwnForms {
  private final ObjectMapper mapper;

  OwnForms(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  /** Whether {@code text} is, or may be, how this value is written in this component. */
  boolean writes(Object value, @Nullable BeanProperty property, String text) {
    String own = textOf(value, property, false);
    return hasSerializer(property) || text.equals(own) || ('"' + text + '"').equals(own);
  }

  boolean writesKey(Object key, String text) {
    return ("{\"" + text + "\":0}").equals(textOf(key, null, true));
  }

  /** Whether null may be written as anything but {@code null} in this component. */
  boolean disguisesNull(@Nullable BeanProperty property) {
    SerializerProvider provider = mapper.getSerializerProviderInstance();
    BeanPropertyWriter writer = writerOf(property);
    if (hasSerializer(property)
        || !(provider.getDefaultNullValueSerializer() instanceof NullSerializer)) {
      return true;
    } else if (writer == null) {
      return false;
    }
    // A component's serializer for null shows only in what it writes.
    StringWriter text = new StringWriter();
    try (JsonGenerator out = mapper.createGenerator(text)) {
      writer.serializeAsPlaceholder(writer, out, provider);
    } catch (Exception unknown) {
      return true;
    }
    return !text.toString().equals("null");
  }

  /** Returns the value's JSON, or null if it has none. */
  @Nullable String textOf(Object value, @Nullable BeanProperty property, boolean asKey) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = mapper.createGenerator(text)) {
      SerializerProvider provider = mapper.getSerializerProviderInstance();
      if (asKey) {
        mapper.writeValue(out, Map.of(value, 0));
      } else {
        provider
            .findPrimaryPropertySerializer(value.getClass(), property)
            .serialize(value, out, provider);
      }
    } catch (IOException | RuntimeException unwritable) {
      return null;
    }
    return text.toString();
  }

  private boolean hasSerializer(@Nullable BeanProperty property) {
    AnnotatedMember member = property == null ? null : property.getMember();
    AnnotationIntrospector annotations =
        mapper.getSerializationConfig().getAnnotationIntrospector();
    BeanPropertyWriter writer = writerOf(property);
    return (writer != null
            && writer.hasSerializer()
            && !MapperCopy.isJacksons(writer.getSerializer()))
        || (member != null
            && (annotations.findSerializer(member) != null
                || annotations.findContentSerializer(member) != null
                || annotations.findSerializationConverter(member) != null
                || annotations.findSerializationContentConverter(member) != null));
  }

  private @Nullable BeanPropertyWriter writerOf(@Nullable BeanProperty property) {
    if (property == null || property.getMember() == null) {
      return null;
    }
    try {
      Class<?> owner = property.getMember().getDeclaringClass();
      for (var all = mapper.getSerializerProviderInstance().findValueSerializer(owner).properties();
          all.hasNext(); ) {
        if (all.next() instanceof BeanPropertyWriter writer
            && writer.getName().equals(property.getName())) {
          return writer;
        }
      }
    } catch (JsonMappingException unwritable) {
      // Then it has written nothing.
    }
    return null;
  }
}
