package dev.ductile.jackson3;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.EnumNamingStrategy;
import tools.jackson.databind.JacksonSerializable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.EnumNamingStrategyFactory;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.ser.Serializers;
import tools.jackson.databind.type.ArrayType;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapType;
import tools.jackson.databind.type.ReferenceType;

/** What the user has customised in a Jackson 3 mapper. Safe across threads. */
final class Customs {
  private final List<WatchedModule> modules = new ArrayList<>();
  private final JsonMapper mapper;
  private final SerializationConfig writing;
  private final DeserializationConfig reading;
  private final Map<Class<?>, Boolean> customised = new ConcurrentHashMap<>();

  Customs(JsonMapper original) {
    JsonMapper.Builder builder = original.rebuild();
    builder.withModules(
        module -> {
          // With it, an action inside a state would be stored in another form.
          if (!(module instanceof ActionsModule)) {
            modules.add(new WatchedModule(module));
          }
        });
    mapper =
        builder
            .removeAllModules()
            .addModules(modules)
            .addModule(Calls.module())
            .deactivateDefaultTyping()
            .disable(SerializationFeature.WRAP_ROOT_VALUE)
            .disable(DeserializationFeature.UNWRAP_ROOT_VALUE)
            .enable(
                DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();
    writing = mapper.serializationConfig();
    reading = mapper.deserializationConfig();
  }

  /** Returns the copy that values are left to. */
  JsonMapper mapper() {
    return mapper;
  }

  @Nullable Class<?> mixInOf(Class<?> type) {
    return writing.findMixInClassFor(type);
  }

  /** Whether a class has a serializer or a deserializer of its own, or is below one that has. */
  boolean owns(Class<?> type) {
    Boolean known = customised.get(type);
    if (known == null) {
      known = hasOwn(type) || isBelowOwned(type);
      customised.put(type, known);
    }
    return known;
  }

  /**
   * Whether it is for Jackson 3 to say which class a value has. If not, "@type" says so as usual.
   */
  boolean ownsMarker(Class<?> type) {
    return owns(type) && (Modifier.isAbstract(type.getModifiers()) || isBelowOwned(type));
  }

  /** A value is written by its own class, and read by the declared one. Both must go one way. */
  private boolean isBelowOwned(Class<?> type) {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .anyMatch(above -> !above.getName().startsWith("java.") && owns(above));
  }

  private boolean hasOwn(Class<?> raw) {
    if (JsonNode.class.isAssignableFrom(raw) || JacksonSerializable.class.isAssignableFrom(raw)) {
      return true;
    }
    JavaType type = mapper.constructType(raw);
    BeanDescription.Supplier bean = describe(type);
    AnnotatedClass annotations = bean.getClassInfo();
    return customises(annotations.getAnnotation(JsonSerialize.class), "keyUsing")
        || customises(annotations.getAnnotation(JsonDeserialize.class), "keyUsing")
        || any(module -> module.serializers, each -> serializerIn(each, type, bean) != null)
        || any(
            module -> module.deserializers,
            each ->
                each.hasDeserializerFor(reading, raw)
                    || each.findBeanDeserializer(type, reading, bean) != null);
  }

  private @Nullable Object serializerIn(
      Serializers all, JavaType type, BeanDescription.Supplier bean) {
    Object found = all.findSerializer(writing, type, bean, null);
    if (found != null) {
      return found;
    } else if (type instanceof CollectionType collection) {
      return all.findCollectionSerializer(writing, collection, bean, null, null, null);
    } else if (type instanceof MapType map) {
      return all.findMapSerializer(writing, map, bean, null, null, null, null);
    } else if (type instanceof ArrayType array) {
      return all.findArraySerializer(writing, array, bean, null, null, null);
    } else if (type instanceof ReferenceType reference) {
      return all.findReferenceSerializer(writing, reference, bean, null, null, null);
    }
    return type.isEnumType() ? all.findEnumSerializer(writing, type, bean, null) : null;
  }

  /** Whether a class has a serializer or a deserializer of its own for when it is a map's key. */
  boolean ownsKey(Class<?> raw) {
    JavaType type = mapper.constructType(raw);
    BeanDescription.Supplier bean = describe(type);
    var annotations = writing.getAnnotationIntrospector();
    return annotations.findKeySerializer(writing, bean.getClassInfo()) != null
        || annotations.findKeyDeserializer(reading, bean.getClassInfo()) != null
        || any(
            module -> module.keySerializers,
            each -> each.findSerializer(writing, type, bean, null) != null)
        || any(
            module -> module.keyDeserializers,
            each -> each.findKeyDeserializer(type, reading, bean) != null);
  }

  private <T> boolean any(Function<WatchedModule, List<T>> added, Predicate<T> test) {
    return modules.stream().map(added).flatMap(List::stream).anyMatch(test);
  }

  /**
   * Whether an annotation says anything, apart from one member. A bare one only marks a property.
   */
  static boolean customises(@Nullable Annotation annotation, String except) {
    try {
      for (Method member :
          annotation == null ? new Method[0] : annotation.annotationType().getDeclaredMethods()) {
        if (!member.getName().equals(except)
            && !member.invoke(annotation).equals(member.getDefaultValue())) {
          return true;
        }
      }
      return false;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot read " + annotation, e);
    }
  }

  /** Returns the names that a class's naming gives its properties. Empty if it has no naming. */
  Map<String, String> propertyNames(Class<?> type) {
    BeanDescription.Supplier bean = describe(mapper.constructType(type));
    Map<String, String> names = new HashMap<>();
    if (writing.getPropertyNamingStrategy() != null
        || writing.getAnnotationIntrospector().findNamingStrategy(writing, bean.getClassInfo())
            != null) {
      for (BeanPropertyDefinition property : bean.get().findProperties()) {
        names.put(property.getInternalName(), property.getName());
      }
    }
    return names;
  }

  /** Returns the name that an enum's naming gives a constant, or null if it has no naming. */
  @Nullable String constantName(Enum<?> constant) {
    AnnotatedClass type =
        describe(mapper.constructType(constant.getDeclaringClass())).getClassInfo();
    EnumNamingStrategy naming =
        EnumNamingStrategyFactory.createEnumNamingStrategyInstance(
            writing.getAnnotationIntrospector().findEnumNamingStrategy(writing, type),
            writing.canOverrideAccessModifiers(),
            writing.getEnumNamingStrategy());
    return naming == null ? null : naming.convertEnumToExternalName(writing, type, constant.name());
  }

  private BeanDescription.Supplier describe(JavaType type) {
    // Only a context can describe a class lazily, and only a call of the mapper has one.
    return Calls.inContext(mapper, context -> context.lazyIntrospectBeanDescription(type));
  }
}
