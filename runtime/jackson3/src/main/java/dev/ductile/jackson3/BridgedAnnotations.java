package dev.ductile.jackson3;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.jsontype.TypeResolverBuilder;
import com.fasterxml.jackson.databind.jsontype.impl.StdTypeResolverBuilder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Answers Jackson 2's questions about a class with what Jackson 3 would say. */
@SuppressWarnings("serial") // Jackson made the superclasses Serializable.
final class BridgedAnnotations extends NopAnnotationIntrospector {
  private final Customs customs;

  BridgedAnnotations(Customs customs) {
    this.customs = customs;
  }

  @Override
  public @Nullable Object findNamingStrategy(AnnotatedClass type) {
    Class<?> raw = type.getRawType();
    Map<String, String> names =
        raw.getName().startsWith("java.") || raw.isPrimitive()
            ? Map.of()
            : customs.propertyNames(raw);
    return names.isEmpty()
        ? null
        : new PropertyNamingStrategies.NamingBase() {
          @Override
          public String translate(String name) {
            return names.getOrDefault(name, name);
          }
        };
  }

  @Override
  public String[] findEnumValues(
      MapperConfig<?> config, AnnotatedClass type, Enum<?>[] constants, String[] names) {
    for (int i = 0; i < constants.length; i++) {
      String name = customs.constantName(constants[i]);
      if (names[i] == null && name != null) {
        names[i] = name;
      }
    }
    return names;
  }

  @Override
  public @Nullable TypeResolverBuilder<?> findTypeResolver(
      MapperConfig<?> config, AnnotatedClass type, JavaType base) {
    return customs.ownsMarker(base.getRawClass())
        ? StdTypeResolverBuilder.noTypeInfoBuilder()
        : null;
  }
}
