package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.AbstractDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializer;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.ductile.jackson.internal.text.Limits;
import dev.ductile.jackson.internal.text.Misfit;
import dev.ductile.jackson.internal.text.Mismatches;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a user's mapper that writes standard JSON within our limits. {@link ObjectMapper#copy}
 * would refuse a subclass.
 */
public final class MapperCopy extends ObjectMapper {
  private static final long serialVersionUID = 1L;

  /** Reads a text once more, with the mapper that it is given. */
  public interface Reading {
    void with(MapperCopy mapper) throws IOException;
  }

  private final transient Limits limits;
  private transient volatile @Nullable MapperCopy watchful;

  MapperCopy(ObjectMapper original, Limits limits) {
    super(original, factoryLike(original.getFactory(), limits));
    this.limits = limits;
  }

  /**
   * Jackson looks at a record's unknown members last, so a misspelt name shows as a missing
   * component, or as a constructor's complaint. Returns that member's fault if there is one.
   */
  public Throwable realCause(Throwable failure, Reading again) {
    if (!isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        || getDeserializationConfig().getProblemHandlers() != null
        || !(failure instanceof JsonMappingException)) {
      return failure;
    }
    MapperCopy second = watchful;
    if (second == null) {
      second = new MapperCopy(this, limits);
      second.registerModule(UnknownMembers.inStrictRecords(this));
      watchful = second;
    }
    try {
      again.with(second);
    } catch (Misfit misfit) {
      return misfit;
    } catch (IOException | RuntimeException | StackOverflowError noBetter) {
      // The first failure says as much.
    }
    return failure;
  }

  private static JsonFactory factoryLike(JsonFactory original, Limits limits) {
    JsonFactoryBuilder builder =
        JsonFactory.FORMAT_NAME_JSON.equals(original.getFormatName())
                || original.getFormatName() == null
            ? new JsonFactoryBuilder(original)
            : new JsonFactoryBuilder();
    return builder
        .quoteChar('"')
        .enable(JsonWriteFeature.QUOTE_FIELD_NAMES, JsonWriteFeature.WRITE_NAN_AS_STRINGS)
        // The table of names would keep every long map key, and refuses keys with one hash code.
        .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
        // The JDK's parser takes minutes for a number as long as the limit.
        .enable(StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER)
        .streamWriteConstraints(
            StreamWriteConstraints.builder().maxNestingDepth(limits.depth()).build())
        .streamReadConstraints(
            StreamReadConstraints.builder()
                .maxNestingDepth(limits.depth())
                .maxNameLength(limits.characters())
                .maxNumberLength(limits.characters())
                .maxStringLength(limits.characters())
                .build())
        .build();
  }

  /** Returns a context for what needs one outside of reading. */
  DefaultDeserializationContext idleContext() {
    return _deserializationContext.createDummyInstance(getDeserializationConfig());
  }

  /** Whether it has been told how to read an abstract type. */
  boolean canBuild(JavaType type) {
    try {
      return !(idleContext().findNonContextualValueDeserializer(type)
          instanceof AbstractDeserializer);
    } catch (JsonMappingException unknown) {
      return false;
    }
  }

  /** Whether it reads a record from an object of its components, and in no way of the user's. */
  boolean readsByComponents(JavaType record) {
    try {
      return idleContext().findNonContextualValueDeserializer(record)
              instanceof BeanDeserializer reader
          && !reader.getValueInstantiator().canCreateUsingDelegate();
    } catch (JsonMappingException needsOurModules) {
      return true;
    }
  }

  /** Whether a reader is one of Jackson's, perhaps in our wrappers. A user's own is left alone. */
  static boolean isJacksons(Object reader) {
    String name = reader.getClass().getName();
    return (name.startsWith("dev.ductile.jackson.internal.")
            && reader instanceof DelegatingDeserializer wrapper)
        ? isJacksons(wrapper.getDelegatee())
        : name.startsWith("com.fasterxml.");
  }

  @Nullable KeyDeserializer keyReaderOf(JavaType type) throws JsonMappingException {
    DefaultDeserializationContext context = idleContext();
    return context.getFactory().createKeyDeserializer(context, type);
  }

  /**
   * Reads the value that starts at the parser's token.
   *
   * @param withTypeInfo whether to heed the type's {@code @JsonTypeInfo}
   */
  public @Nullable Object read(JsonParser parser, JavaType type, boolean withTypeInfo)
      throws IOException {
    DefaultDeserializationContext context =
        createDeserializationContext(parser, getDeserializationConfig());
    JsonDeserializer<Object> reader =
        withTypeInfo
            ? _findRootDeserializer(context, type)
            : context.findContextualValueDeserializer(type, null);
    try {
      Object value =
          parser.hasToken(JsonToken.VALUE_NULL)
              ? reader.getNullValue(context)
              : reader.deserialize(parser, context);
      context.checkUnresolvedObjectId();
      return value;
    } catch (MismatchedInputException e) {
      throw Mismatches.explained(e);
    }
  }
}
