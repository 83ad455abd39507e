package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.CreatorProperty;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.impl.PropertyValueBuffer;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;

/** Writes every component of a record, and reads only a text that has them all and no more. */
final class WholeRecords extends SimpleModule {
  private static final long serialVersionUID = 1L;

  private static final Set<Class<?>> OPTIONALS =
      Set.of(Optional.class, OptionalInt.class, OptionalLong.class, OptionalDouble.class);

  WholeRecords() {
    super("ductile-whole-records");
  }

  @Override
  public void setupModule(SetupContext context) {
    context.insertAnnotationIntrospector(new AlwaysIncluded());
    context.addBeanDeserializerModifier(new Readers());
  }

  /** A null that was left out could not be told from a component that the record has gained. */
  private static final class AlwaysIncluded extends NopAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    @Override
    public JsonInclude.Value findPropertyInclusion(Annotated annotated) {
      return annotated instanceof AnnotatedMember member && member.getDeclaringClass().isRecord()
          ? JsonInclude.Value.construct(JsonInclude.Include.ALWAYS, JsonInclude.Include.ALWAYS)
          : JsonInclude.Value.empty();
    }
  }

  private static final class Readers extends BeanDeserializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public BeanDeserializerBuilder updateBuilder(
        DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
      if (bean.getBeanClass().isRecord()) {
        List<SettableBeanProperty> properties = new ArrayList<>();
        builder.getProperties().forEachRemaining(properties::add);
        for (SettableBeanProperty property : properties) {
          // Jackson would pour a member "items" into what a helper getItems() returns.
          if (!(property instanceof CreatorProperty)) {
            builder.removeProperty(property.getFullName());
          }
        }
        builder.setValueInstantiator(new Checking(builder.getValueInstantiator()));
      }
      return builder;
    }
  }

  private static final class Checking extends ValueInstantiator.Delegating {
    private static final long serialVersionUID = 1L;

    Checking(ValueInstantiator usual) {
      super(usual);
    }

    @Override
    public Object createFromObjectWith(
        DeserializationContext context,
        SettableBeanProperty[] components,
        PropertyValueBuffer found)
        throws IOException {
      for (SettableBeanProperty component : components) {
        if (!found.hasParameter(component) && needsAMember(component)) {
          JsonMappingException missing =
              JsonMappingException.from(context, "it is missing, and is not an Optional.");
          missing.prependPath(getValueClass(), component.getName());
          throw missing;
        }
      }
      return super.createFromObjectWith(context, components, found);
    }

    private static boolean needsAMember(SettableBeanProperty component) {
      return !OPTIONALS.contains(component.getType().getRawClass())
          && !component.isIgnorable()
          && component.getInjectableValueId() == null
          && component.getAnnotation(JsonAnySetter.class) == null
          && component.getAnnotation(JsonUnwrapped.class) == null;
    }
  }
}
