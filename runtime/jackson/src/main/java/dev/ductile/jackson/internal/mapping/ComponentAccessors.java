package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.AccessorNamingStrategy;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedField;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import org.jspecify.annotations.Nullable;

/** Keeps Jackson from taking a record's helper {@code getName()} for its component {@code name}. */
final class ComponentAccessors extends AccessorNamingStrategy.Provider {
  private static final long serialVersionUID = 1L;

  private final AccessorNamingStrategy.Provider usual;

  ComponentAccessors(AccessorNamingStrategy.Provider usual) {
    this.usual = usual;
  }

  @Override
  public AccessorNamingStrategy forPOJO(MapperConfig<?> config, AnnotatedClass type) {
    return usual.forPOJO(config, type);
  }

  @Override
  public AccessorNamingStrategy forBuilder(
      MapperConfig<?> config, AnnotatedClass builder, BeanDescription built) {
    return usual.forBuilder(config, builder, built);
  }

  @Override
  public AccessorNamingStrategy forRecord(MapperConfig<?> config, AnnotatedClass type) {
    AccessorNamingStrategy naming = usual.forRecord(config, type);
    return new AccessorNamingStrategy() {
      @Override
      public @Nullable String findNameForIsGetter(AnnotatedMethod method, String name) {
        return unlessHelper(method, naming.findNameForIsGetter(method, name));
      }

      @Override
      public @Nullable String findNameForRegularGetter(AnnotatedMethod method, String name) {
        return unlessHelper(method, naming.findNameForRegularGetter(method, name));
      }

      @Override
      public @Nullable String findNameForMutator(AnnotatedMethod method, String name) {
        return naming.findNameForMutator(method, name);
      }

      @Override
      public String modifyFieldName(AnnotatedField field, String name) {
        return naming.modifyFieldName(field, name);
      }

      private @Nullable String unlessHelper(AnnotatedMethod method, @Nullable String property) {
        boolean shadows =
            property != null
                && !property.equals(method.getName())
                && RecordsModule.isComponent(type.getRawType(), property)
                && config.getAnnotationIntrospector().findNameForSerialization(method) == null;
        return shadows ? null : property;
      }
    };
  }
}
