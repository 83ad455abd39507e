package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.ductile.jackson.internal.text.Misfit;
import dev.ductile.jackson.internal.text.Problems;
import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Refuses a member that its object does not have, as soon as it is met. */
@SuppressWarnings("serial") // Jackson made the superclasses Serializable.
final class UnknownMembers extends BeanDeserializerModifier {
  private final MemberNames names;
  private final boolean whereIgnored;

  private UnknownMembers(ObjectMapper mapper, boolean whereIgnored) {
    this.names = new MemberNames(mapper);
    this.whereIgnored = whereIgnored;
  }

  /** For the objects in which the mapper would pass over such a member. */
  static SimpleModule whereIgnored(ObjectMapper mapper) {
    return new SimpleModule("ductile-ignored-members")
        .setDeserializerModifier(new UnknownMembers(mapper, true));
  }

  /** For the records in which the mapper would refuse it, but too late. */
  static SimpleModule inStrictRecords(ObjectMapper mapper) {
    return new SimpleModule("ductile-unknown-members")
        .setDeserializerModifier(new UnknownMembers(mapper, false));
  }

  @Override
  public JsonDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> reader) {
    boolean applies =
        reader.logicalType() == LogicalType.POJO
            && MapperCopy.isJacksons(reader)
            && (whereIgnored
                ? !bean.getType().isThrowable() && !bean.getType().isAbstract()
                : bean.getBeanClass().isRecord());
    return applies ? new Checking(reader, bean.getType(), ignoresAny(config, bean), null) : reader;
  }

  private static boolean ignoresAny(DeserializationConfig config, BeanDescription bean) {
    var ignorals = config.getDefaultPropertyIgnorals(bean.getBeanClass(), bean.getClassInfo());
    return config.getProblemHandlers() != null
        || (ignorals != null && ignorals.getIgnoreUnknown())
        || ignoresAny(config, bean.getClassInfo())
        || bean.findProperties().stream()
            .map(BeanPropertyDefinition::getPrimaryMember)
            .anyMatch(
                member ->
                    member != null
                        && config.getAnnotationIntrospector().findUnwrappingNameTransformer(member)
                            != null);
  }

  private static boolean ignoresAny(DeserializationConfig config, Annotated annotated) {
    AnnotationIntrospector annotations = config.getAnnotationIntrospector();
    return annotations.findPropertyIgnoralByName(config, annotated).getIgnoreUnknown()
        || annotations.findPropertyInclusionByName(config, annotated).getIncluded() != null;
  }

  private final class Checking extends DelegatingDeserializer {
    private final JavaType type;
    private final boolean classIgnores;
    private final @Nullable Set<String> known;

    Checking(
        JsonDeserializer<?> reader,
        JavaType type,
        boolean classIgnores,
        @Nullable Set<String> known) {
      super(reader);
      this.type = type;
      this.classIgnores = classIgnores;
      this.known = known;
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> reader) {
      return new Checking(reader, type, classIgnores, known);
    }

    /** Steps aside where there is nothing to do, so that the usual record pays nothing. */
    @Override
    public JsonDeserializer<?> createContextual(
        DeserializationContext context, @Nullable BeanProperty holder) throws JsonMappingException {
      JsonDeserializer<?> reader =
          context.handleSecondaryContextualization(getDelegatee(), holder, type);
      boolean ignores =
          classIgnores
              || (holder != null
                  && holder.getMember() != null
                  && ignoresAny(context.getConfig(), holder.getMember()));
      Set<String> all = ignores == whereIgnored ? names.of(type, holder) : null;
      if (all == null) {
        return reader;
      }
      JsonFormat.Value format =
          holder == null
              ? context.getDefaultPropertyFormat(type.getRawClass())
              : holder.findPropertyFormat(context.getConfig(), type.getRawClass());
      if (context.isEnabled(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
          || ignoresCase(format)
          || ignoresCase(
              context
                  .getAnnotationIntrospector()
                  .findFormat(
                      context.getConfig().introspectClassAnnotations(type).getClassInfo()))) {
        Set<String> inAnyCase = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        inAnyCase.addAll(all);
        all = inAnyCase;
      }
      return new Checking(reader, type, classIgnores, all);
    }

    private static boolean ignoresCase(JsonFormat.@Nullable Value format) {
      return format != null
          && Boolean.TRUE.equals(
              format.getFeature(JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES));
    }

    /** An unwrapped value is given all its holder's members, which that holder checks. */
    @Override
    @SuppressWarnings("unchecked")
    public JsonDeserializer<Object> unwrappingDeserializer(NameTransformer names) {
      return (JsonDeserializer<Object>) getDelegatee().unwrappingDeserializer(names);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      boolean inObject =
          parser.hasToken(JsonToken.START_OBJECT) || parser.hasToken(JsonToken.FIELD_NAME);
      return super.deserialize(
          known != null && inObject ? new Watching(parser, known) : parser, context);
    }
  }

  /** Checks the names of the object that the parser is in. */
  private static final class Watching extends JsonParserDelegate {
    private final Set<String> known;
    private int depth;

    Watching(JsonParser parser, Set<String> known) throws IOException {
      super(parser);
      this.known = known;
      checkName();
    }

    private void checkName() throws IOException {
      if (depth == 0 && hasToken(JsonToken.FIELD_NAME) && !known.contains(currentName())) {
        throw Misfit.shape(this, Problems.noSuchComponent(currentName(), known)).in(currentName());
      }
    }

    @Override
    public @Nullable JsonToken nextToken() throws IOException {
      JsonToken token = delegate.nextToken();
      if (token != null) {
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        checkName();
      }
      return token;
    }

    @Override
    public @Nullable JsonToken nextValue() throws IOException {
      JsonToken token = nextToken();
      return token == JsonToken.FIELD_NAME ? nextToken() : token;
    }

    @Override
    public JsonParser skipChildren() throws IOException {
      depth -= hasCurrentToken() && currentToken().isStructStart() ? 1 : 0;
      return super.skipChildren();
    }
  }
}
