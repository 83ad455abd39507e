package dev.ductile.jackson.internal.equality;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Looks inside objects for a {@link Comparison}, and remembers how. Safe across threads. */
public final class Contents {
  private record Use(Class<?> type, JavaType declared) {}

  private static final ClassValue<Boolean> OWN_EQUALS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            return type.getMethod("equals", Object.class).getDeclaringClass() != Object.class;
          } catch (NoSuchMethodException e) {
            throw new LinkageError(type + " has no equals", e);
          }
        }
      };

  private final ObjectMapper mapper;
  private final Map<Use, Parts> parts = new ConcurrentHashMap<>();

  public Contents(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  static boolean hasOwnEquals(Object value) {
    return OWN_EQUALS.get(value.getClass());
  }

  Parts partsOf(Object value, JavaType declared) {
    Use use = new Use(value.getClass(), declared);
    Parts known = parts.get(use);
    return known != null
        ? known
        : parts.computeIfAbsent(
            use, key -> Parts.of(key.type(), declared, mapper.getTypeFactory()));
  }

  /** For objects whose fields are closed: compares all that they give away. */
  boolean lookAlike(Object written, Object read) {
    try {
      if (!mapper.writeValueAsString(written).equals(mapper.writeValueAsString(read))) {
        return false;
      }
    } catch (IOException unwritable) {
      return false;
    }
    // A pattern's flags, say, are not in its JSON. A StringBuilder's bytes hold its spare room.
    return !(written instanceof Serializable)
        || written instanceof CharSequence
        || Arrays.equals(serialized(written), serialized(read));
  }

  private static byte[] serialized(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException partlySerializable) {
      return new byte[0];
    }
    return bytes.toByteArray();
  }
}
