package dev.ductile.jackson.internal.mapping;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A record's method with {@code @JsonProperty} that is no component, such as a total for an HTTP
 * reply. It is computed again from the components, so reading passes over it.
 */
@SuppressWarnings("serial") // Jackson made the superclasses Serializable.
final class ComputedMembers {
  private ComputedMembers() {}

  private static List<String> namesIn(BeanDescription bean, BeanDescription asRead) {
    Set<String> read =
        asRead.findProperties().stream()
            .filter(BeanPropertyDefinition::couldDeserialize)
            .map(BeanPropertyDefinition::getName)
            .collect(toSet());
    return bean.findProperties().stream()
        .filter(
            each ->
                each.isExplicitlyIncluded()
                    && !RecordsModule.isComponent(bean.getBeanClass(), each.getInternalName()))
        .map(BeanPropertyDefinition::getName)
        .filter(name -> !read.contains(name))
        .toList();
  }

  static SimpleModule passedOver(ObjectMapper mapper) {
    return new SimpleModule("ductile-computed-passed-over")
        .setDeserializerModifier(
            new BeanDeserializerModifier() {
              @Override
              public BeanDeserializerBuilder updateBuilder(
                  DeserializationConfig config,
                  BeanDescription bean,
                  BeanDeserializerBuilder builder) {
                if (bean.getBeanClass().isRecord() && !MemberNames.takesAnyName(bean)) {
                  for (String name :
                      namesIn(mapper.getSerializationConfig().introspect(bean.getType()), bean)) {
                    // Jackson would pour a list's elements into what the method returns.
                    builder.removeProperty(PropertyName.construct(name));
                    builder.addIgnorable(name);
                  }
                }
                return builder;
              }
            });
  }

  /** Leaves out those that {@code plain}, the user's mapper as it came, has no use for. */
  static SimpleModule leftOut(MapperCopy plain) {
    return new SimpleModule("ductile-computed-left-out")
        .setSerializerModifier(
            new BeanSerializerModifier() {
              @Override
              public List<BeanPropertyWriter> changeProperties(
                  SerializationConfig config,
                  BeanDescription bean,
                  List<BeanPropertyWriter> writers) {
                if (bean.getBeanClass().isRecord()) {
                  BeanDescription asRead =
                      plain.getDeserializationConfig().introspect(bean.getType());
                  for (String name : namesIn(bean, asRead)) {
                    if (!isProvidedFor(name, asRead, plain)) {
                      writers.removeIf(writer -> writer.getName().equals(name));
                    }
                  }
                }
                return writers;
              }
            });
  }

  /** Whether something reads the member, or the user has said that it is only to be written. */
  private static boolean isProvidedFor(String name, BeanDescription bean, MapperCopy plain) {
    var ignorals =
        plain
            .getDeserializationConfig()
            .getDefaultPropertyIgnorals(bean.getBeanClass(), bean.getClassInfo());
    JsonTypeInfo marker = bean.getClassAnnotations().get(JsonTypeInfo.class);
    return bean.getIgnoredPropertyNames().contains(name)
        || (ignorals != null
            && (ignorals.getIgnoreUnknown() || ignorals.getIgnored().contains(name)))
        || (marker != null && MemberNames.nameOf(marker).equals(name))
        || Stream.of(bean.getBeanClass().getDeclaredMethods())
            .map(method -> method.getAnnotation(JsonTypeInfo.class))
            .anyMatch(beside -> beside != null && MemberNames.nameOf(beside).equals(name))
        || MemberNames.takesAnyName(bean)
        || !plain.readsByComponents(bean.getType());
  }
}
