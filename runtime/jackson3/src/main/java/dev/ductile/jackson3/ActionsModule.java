package dev.ductile.jackson3;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.ductile.ActionCatalog;
import dev.ductile.jackson.ActionJson;
import dev.ductile.jackson.ActionJsonException;
import dev.ductile.jackson.internal.text.Limits;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.Version;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.deser.AbstractDeserializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.TypeSerializer;

/** The module of {@link Jackson3#module}. */
@SuppressWarnings("serial") // Jackson made its extension points Serializable.
final class ActionsModule<A> extends JacksonModule {
  /** Actions are treated as if they had this annotation, since they say their type themselves. */
  @JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
  private interface Unmarked {}

  private final ActionCatalog<A> catalog;
  private final Set<Class<?>> actions = new HashSet<>();

  ActionsModule(ActionCatalog<A> catalog) {
    this.catalog = catalog;
    catalog.types().forEach(type -> actions.add(catalog.classOf(type).orElseThrow()));
  }

  @Override
  public String getModuleName() {
    return "ductile-actions";
  }

  @Override
  public Version version() {
    return Version.unknownVersion();
  }

  /** A mapper may have a module for each of several catalogs. */
  @Override
  public Object getRegistrationId() {
    return actions;
  }

  @Override
  public void setupModule(SetupContext context) {
    if (!(context.getOwner() instanceof JsonMapper.Builder builder)) {
      throw new IllegalArgumentException(
          "Jackson3.module needs a JsonMapper, but got one for " + context.getFormatName() + ".");
    }
    // Half set up, but it remembers the builder as it was before any module, and is only rebuilt.
    Actions json = new Actions(builder.build());
    context.insertAnnotationIntrospector(
        new NopAnnotationIntrospector() {
          @Override
          public @Nullable Object findSerializer(MapperConfig<?> config, Annotated annotated) {
            return isOnlyActions(annotated) ? json.new Writer() : null;
          }

          @Override
          public @Nullable Object findDeserializer(MapperConfig<?> config, Annotated annotated) {
            return isOnlyActions(annotated) ? json.new Reader(annotated.getRawType()) : null;
          }

          @Override
          public JsonTypeInfo.@Nullable Value findPolymorphicTypeInfo(
              MapperConfig<?> config, Annotated annotated) {
            return isOnlyActions(annotated)
                ? JsonTypeInfo.Value.from(Unmarked.class.getAnnotation(JsonTypeInfo.class))
                : null;
          }
        });
    context.addDeserializerModifier(
        new ValueDeserializerModifier() {
          /** For a marker interface, unless the mapper has its own way to read that. */
          @Override
          public ValueDeserializer<?> modifyDeserializer(
              DeserializationConfig config,
              BeanDescription.Supplier bean,
              ValueDeserializer<?> usual) {
            Class<?> type = bean.getBeanClass();
            boolean unreadable =
                usual instanceof AbstractDeserializer
                    && !type.getName().startsWith("java.")
                    && !bean.getClassInfo().hasAnnotation(JsonTypeInfo.class);
            return unreadable && actions.stream().anyMatch(type::isAssignableFrom)
                ? json.new Reader(type)
                : usual;
          }
        });
  }

  private boolean isOnlyActions(Annotated annotated) {
    return annotated instanceof AnnotatedClass && isOnlyActions(annotated.getRawType());
  }

  private boolean isOnlyActions(Class<?> type) {
    return actions.contains(type)
        || (type.isSealed()
            && type.isInterface()
            && Stream.of(type.getPermittedSubclasses()).allMatch(this::isOnlyActions));
  }

  /** The actions of one mapper. */
  private final class Actions {
    private final JsonMapper owner;
    private volatile @Nullable ActionJson<A> json;

    Actions(JsonMapper owner) {
      this.owner = owner;
    }

    private ActionJson<A> json() {
      ActionJson<A> known = json;
      if (known == null) {
        known = Jackson3.actions(catalog, owner);
        json = known;
      }
      return known;
    }

    final class Writer extends ValueSerializer<A> {
      @Override
      public void serialize(A action, JsonGenerator out, SerializationContext context) {
        try {
          Tokens.write(json().write(action), out);
        } catch (ActionJsonException | IOException e) {
          throw DatabindException.from(out, String.valueOf(e.getMessage()), e);
        }
      }

      /**
       * Where it is declared as something wider that has a marker, such as default typing gives.
       */
      @Override
      public void serializeWithType(
          A action, JsonGenerator out, SerializationContext context, TypeSerializer marker) {
        var id =
            marker.writeTypePrefix(
                out, context, marker.typeId(action, tools.jackson.core.JsonToken.VALUE_STRING));
        serialize(action, out, context);
        marker.writeTypeSuffix(out, context, id);
      }
    }

    final class Reader extends ValueDeserializer<Object> {
      private final Class<?> declared;

      Reader(Class<?> declared) {
        this.declared = declared;
      }

      @Override
      public Object deserialize(JsonParser in, DeserializationContext context) {
        A action;
        try {
          action = json().read(Tokens.textOf(in, Limits.ACTION));
        } catch (ActionJsonException | IOException e) {
          // A web framework answers this kind with status 400, and a bad definition with 500.
          throw MismatchedInputException.from(in, declared, String.valueOf(e.getMessage()));
        }
        if (!declared.isInstance(action)) {
          throw MismatchedInputException.from(
              in, declared, catalog.typeOf(action) + " is no " + declared.getSimpleName() + ".");
        }
        return action;
      }
    }
  }
}
