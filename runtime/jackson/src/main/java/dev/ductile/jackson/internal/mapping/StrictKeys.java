package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.MapType;
import dev.ductile.jackson.internal.text.Misfit;
import dev.ductile.jackson.internal.text.Problems;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Refuses two names that read as one key of a map, and a key that is misread as a date. */
@SuppressWarnings("serial") // Jackson made the superclasses Serializable.
final class StrictKeys extends BeanDeserializerModifier {
  /** The keys of the map that is being read, as typed and as read. */
  private record Seen(List<String> texts, List<Object> keys) {}

  private final OwnForms forms;

  private StrictKeys(ObjectMapper mapper) {
    this.forms = new OwnForms(mapper);
  }

  static SimpleModule module(ObjectMapper mapper) {
    return new SimpleModule("ductile-strict-keys").setDeserializerModifier(new StrictKeys(mapper));
  }

  /** The parser itself refuses a name that is there twice. */
  private static boolean isText(JavaType key) {
    return key.hasRawClass(String.class) || key.isJavaLangObject();
  }

  @Override
  public KeyDeserializer modifyKeyDeserializer(
      DeserializationConfig config, JavaType type, KeyDeserializer reader) {
    boolean ours = reader.getClass().getPackage() == StrictKeys.class.getPackage();
    return isText(type) || !(ours || MapperCopy.isJacksons(reader))
        ? reader
        : new Reader(reader, TimeCheck.of(type.getRawClass(), null, config, forms));
  }

  @Override
  public JsonDeserializer<?> modifyMapDeserializer(
      DeserializationConfig config,
      MapType type,
      BeanDescription bean,
      JsonDeserializer<?> reader) {
    return isText(type.getKeyType()) || !MapperCopy.isJacksons(reader)
        ? reader
        : new Counting(reader);
  }

  final class Reader extends KeyDeserializer {
    private final KeyDeserializer usual;
    private final @Nullable TimeCheck times;

    Reader(KeyDeserializer usual, @Nullable TimeCheck times) {
      this.usual = usual;
      this.times = times;
    }

    KeyDeserializer usual() {
      return usual;
    }

    @Override
    public @Nullable Object deserializeKey(String text, DeserializationContext context)
        throws IOException {
      Object key =
          times == null ? usual.deserializeKey(text, context) : readTime(times, text, context);
      if (key != null && context.getAttribute(Seen.class) instanceof Seen seen) {
        seen.texts().add(text);
        seen.keys().add(key);
      }
      return key;
    }

    private Object readTime(TimeCheck times, String text, DeserializationContext context)
        throws IOException {
      Object key;
      try {
        key = usual.deserializeKey(text, context);
        if (key != null
            && times.isMisread(text, false, key, context.getConfig())
            && !forms.writesKey(key, text)) {
          key = null;
        }
      } catch (MismatchedInputException unreadable) {
        key = times.inOtherSpelling(text);
      }
      if (key == null) {
        throw times.refusal(context.getParser(), Problems.quote(text), true);
      }
      return key;
    }
  }

  private static final class Counting extends DelegatingDeserializer {
    Counting(JsonDeserializer<?> reader) {
      super(reader);
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> reader) {
      return new Counting(reader);
    }

    @Override
    public JsonDeserializer<?> createContextual(
        DeserializationContext context, @Nullable BeanProperty property)
        throws JsonMappingException {
      // Jackson would hand on the map's class without its declared type, which other wrappers need.
      return new Counting(
          context.handleSecondaryContextualization(
              getDelegatee(), property, context.getContextualType()));
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      Object outer = context.getAttribute(Seen.class);
      Seen seen = new Seen(new ArrayList<>(), new ArrayList<>());
      context.setAttribute(Seen.class, seen);
      Object read = super.deserialize(parser, context);
      context.setAttribute(Seen.class, outer);
      if (read instanceof Map<?, ?> map && map.size() < seen.keys().size()) {
        refuseTwins(map, seen, parser);
      }
      return read;
    }

    @SuppressWarnings("unchecked") // The comparator gets only this map's keys.
    private static void refuseTwins(Map<?, ?> map, Seen seen, JsonParser parser) throws Misfit {
      Map<Object, String> first =
          map instanceof SortedMap<?, ?> sorted
              ? new TreeMap<>((Comparator<Object>) sorted.comparator())
              : new HashMap<>();
      for (int i = 0; i < seen.keys().size(); i++) {
        String text = seen.texts().get(i);
        String twin = first.putIfAbsent(seen.keys().get(i), text);
        if (twin != null && !twin.equals(text)) {
          throw Misfit.slip(
              parser,
              Problems.quote(twin)
                  + " and "
                  + Problems.quote(text)
                  + " are the same key. Keep one of them.");
        }
      }
    }
  }
}
