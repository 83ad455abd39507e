package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.jsontype.PolymorphicTypeValidator;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeIdResolver;
import com.fasterxml.jackson.databind.jsontype.TypeResolverBuilder;
import com.fasterxml.jackson.databind.jsontype.impl.AsArrayTypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.impl.StdTypeResolverBuilder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Marks a value with {@code "@type"} where it is declared as a sealed type or an action type. */
final class Subtypes extends JacksonAnnotationIntrospector {
  private static final long serialVersionUID = 1L;

  /** Such types are treated as if they had this annotation. */
  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "@type")
  private interface Model {}

  private static boolean isSealed(Annotated annotated) {
    return annotated instanceof AnnotatedClass type
        && type.getRawType().isSealed()
        && !type.getRawType().isEnum()
        && !type.getName().startsWith("java.");
  }

  private static List<Class<?>> actionsUnder(MapperConfig<?> config, JavaType type) {
    return type.getRawClass().isSealed() ? List.of() : KnownActions.under(config, type);
  }

  @Override
  public @Nullable TypeResolverBuilder<?> findTypeResolver(
      MapperConfig<?> config, AnnotatedClass type, JavaType base) {
    if (type.hasAnnotation(JsonTypeInfo.class)) {
      return super.findTypeResolver(config, type, base);
    }
    List<Class<?>> actions = actionsUnder(config, base);
    return isSealed(type) || !actions.isEmpty() ? new Marker(actions) : null;
  }

  @Override
  public @Nullable TypeResolverBuilder<?> findPropertyTypeResolver(
      MapperConfig<?> config, AnnotatedMember member, JavaType base) {
    return findDeserializer(member) != null && !actionsUnder(config, base).isEmpty()
        ? new NoMarker()
        : super.findPropertyTypeResolver(config, member, base);
  }

  @Override
  public @Nullable TypeResolverBuilder<?> findPropertyContentTypeResolver(
      MapperConfig<?> config, AnnotatedMember member, JavaType container) {
    boolean readByItsOwn =
        findContentDeserializer(member) != null || findDeserializer(member) != null;
    return readByItsOwn && !actionsUnder(config, container.getContentType()).isEmpty()
        ? new NoMarker()
        : super.findPropertyContentTypeResolver(config, member, container);
  }

  @Override
  public @Nullable List<NamedType> findSubtypes(Annotated annotated) {
    boolean listedByHand =
        annotated.hasAnnotation(JsonTypeInfo.class) && annotated.hasAnnotation(JsonSubTypes.class);
    return isSealed(annotated) && !listedByHand
        ? Stream.of(annotated.getRawType().getPermittedSubclasses()).map(NamedType::new).toList()
        : null;
  }

  /** For a component with a deserializer of its own. Given null, Jackson would ask the class. */
  private static final class NoMarker extends StdTypeResolverBuilder {
    NoMarker() {
      init(JsonTypeInfo.Id.NONE, null);
    }

    @Override
    @SuppressWarnings("serial")
    public TypeDeserializer buildTypeDeserializer(
        DeserializationConfig config, JavaType base, Collection<NamedType> subtypes) {
      return new AsArrayTypeDeserializer(base, null, null, false, null) {
        @Override
        public @Nullable TypeDeserializer forProperty(BeanProperty property) {
          return null;
        }
      };
    }
  }

  private static final class Marker extends StdTypeResolverBuilder {
    private final List<Class<?>> actions;

    Marker(List<Class<?>> actions) {
      this.actions = actions;
      init(JsonTypeInfo.Value.from(Model.class.getAnnotation(JsonTypeInfo.class)), null);
    }

    @Override
    protected TypeIdResolver idResolver(
        MapperConfig<?> config,
        JavaType base,
        PolymorphicTypeValidator validator,
        Collection<NamedType> permitted,
        boolean writing,
        boolean reading) {
      List<NamedType> subtypes = new ArrayList<>(permitted);
      actions.forEach(action -> subtypes.add(new NamedType(action)));
      return new SubtypeNames(
          config,
          base,
          subtypes,
          super.idResolver(config, base, validator, subtypes, writing, reading));
    }
  }
}
