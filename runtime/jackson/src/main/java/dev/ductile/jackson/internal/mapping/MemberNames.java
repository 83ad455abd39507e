package dev.ductile.jackson.internal.mapping;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.introspect.ObjectIdInfo;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.std.BeanSerializerBase;
import com.fasterxml.jackson.databind.util.NameTransformer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the names that may stand in an object's JSON: all that a mapper reads, ignores or writes.
 */
final class MemberNames {
  private final ObjectMapper mapper;
  private final AnnotationIntrospector annotations;

  MemberNames(ObjectMapper mapper) {
    this.mapper = mapper;
    this.annotations = mapper.getDeserializationConfig().getAnnotationIntrospector();
  }

  /** Returns null if any name may, or if the user's own serializer decides. */
  @Nullable Set<String> of(JavaType type, @Nullable BeanProperty holder)
      throws JsonMappingException {
    JsonSerializer<?> writer = mapper.getSerializerProviderInstance().findValueSerializer(type);
    BeanDescription written = mapper.getSerializationConfig().introspect(type);
    BeanDescription read = mapper.getDeserializationConfig().introspect(type);
    if (!(writer instanceof BeanSerializerBase)
        || written.findAnyGetter() != null
        || takesAnyName(read)) {
      return null;
    }
    Set<String> names = new LinkedHashSet<>();
    for (BeanDescription bean : List.of(read, written)) {
      for (BeanPropertyDefinition property : bean.findProperties()) {
        if (!add(property, type, names)) {
          return null;
        }
      }
      names.addAll(bean.getIgnoredPropertyNames());
    }
    writer
        .properties()
        .forEachRemaining(
            each -> {
              if (!(each instanceof BeanPropertyWriter own && own.isUnwrapping())) {
                names.add(each.getName());
              }
            });
    addDeclared(read.getClassInfo(), names);
    var ignored = mapper.getDeserializationConfig().getDefaultPropertyIgnorals(type.getRawClass());
    names.addAll(ignored == null ? Set.of() : ignored.getIgnored());
    if (holder != null && holder.getMember() != null) {
      if (annotations.findSerializer(holder.getMember()) != null
          || annotations.findContentSerializer(holder.getMember()) != null) {
        return null;
      }
      addDeclared(holder.getMember(), names);
    }
    return names;
  }

  static boolean takesAnyName(BeanDescription bean) {
    return bean.findAnySetterAccessor() != null
        || Stream.of(bean.getBeanClass().getDeclaredConstructors())
            .flatMap(constructor -> Stream.of(constructor.getParameters()))
            .anyMatch(parameter -> parameter.isAnnotationPresent(JsonAnySetter.class));
  }

  private boolean add(BeanPropertyDefinition property, JavaType owner, Set<String> names)
      throws JsonMappingException {
    AnnotatedMember member = property.getPrimaryMember();
    NameTransformer unwrapping =
        member == null ? null : annotations.findUnwrappingNameTransformer(member);
    if (unwrapping != null) {
      JavaType declared = property.getPrimaryType();
      Set<String> inner =
          of(declared.isReferenceType() ? declared.getReferencedType() : declared, null);
      // A sealed type's members depend on the value.
      if (inner == null || declared.isAbstract()) {
        return false;
      }
      inner.forEach(name -> names.add(unwrapping.transform(name)));
    } else if (RecordsModule.isStored(owner.getRawClass(), property)) {
      names.add(property.getName());
    }
    if (member != null) {
      requireNonNullElse(annotations.findPropertyAliases(member), List.<PropertyName>of())
          .forEach(alias -> names.add(alias.getSimpleName()));
      JsonTypeInfo beside = member.getAnnotation(JsonTypeInfo.class);
      if (beside != null && beside.include() == JsonTypeInfo.As.EXTERNAL_PROPERTY) {
        names.add(nameOf(beside));
      }
    }
    return true;
  }

  /** Adds what a class's or a component's annotations put into the object, or let stand in it. */
  private void addDeclared(Annotated annotated, Set<String> names) {
    names.addAll(
        annotations
            .findPropertyIgnoralByName(mapper.getDeserializationConfig(), annotated)
            .getIgnored());
    JsonTypeInfo marker = annotated.getAnnotation(JsonTypeInfo.class);
    if (marker != null) {
      names.add(nameOf(marker));
    }
    ObjectIdInfo id = annotations.findObjectIdInfo(annotated);
    if (id != null) {
      names.add(id.getPropertyName().getSimpleName());
    }
  }

  static String nameOf(JsonTypeInfo marker) {
    return marker.property().isEmpty()
        ? String.valueOf(marker.use().getDefaultPropertyName())
        : marker.property();
  }
}
