package dev.ductile.jackson;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lets records and sealed types round-trip without annotations. */
final class RecordsModule extends SimpleModule {
  private static final long serialVersionUID = 1L;

  RecordsModule() {
    super("ductile-records");
  }

  @Override
  public void setupModule(SetupContext context) {
    super.setupModule(context);
    context.addBeanSerializerModifier(new ComponentsOnly());
    context.appendAnnotationIntrospector(new SealedTypes());
  }

  /** A record's helper such as {@code isEmpty()} looks like a property, but cannot be read back. */
  static boolean isStored(Class<?> type, BeanPropertyDefinition property) {
    return !type.isRecord()
        || property.isExplicitlyIncluded()
        || Stream.of(type.getRecordComponents())
            .anyMatch(component -> component.getName().equals(property.getInternalName()));
  }

  private static final class ComponentsOnly extends BeanSerializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public List<BeanPropertyWriter> changeProperties(
        SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> writers) {
      for (BeanPropertyDefinition property : bean.findProperties()) {
        if (!isStored(bean.getBeanClass(), property)) {
          writers.removeIf(writer -> writer.getName().equals(property.getName()));
        }
      }
      return writers;
    }
  }

  /** Marks a value of a sealed type with {@code "@type"}: the simple name of a permitted class. */
  private static final class SealedTypes extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    /** Sealed types are treated as if they had this annotation. */
    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "@type")
    private interface Model {}

    private static boolean applies(Annotated annotated) {
      return annotated instanceof AnnotatedClass type
          && type.getRawType().isSealed()
          && !type.getRawType().isEnum()
          && !type.getName().startsWith("java.")
          && !type.hasAnnotation(JsonTypeInfo.class);
    }

    @Override
    public JsonTypeInfo.@Nullable Value findPolymorphicTypeInfo(
        MapperConfig<?> config, Annotated annotated) {
      return applies(annotated)
          ? JsonTypeInfo.Value.from(Model.class.getAnnotation(JsonTypeInfo.class))
          : null;
    }

    @Override
    public @Nullable List<NamedType> findSubtypes(Annotated annotated) {
      return applies(annotated)
          ? Stream.of(annotated.getRawType().getPermittedSubclasses()).map(NamedType::new).toList()
          : null;
    }
  }
}
