package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapType;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads a collection that is declared by an interface as an unmodifiable view. */
final class UnmodifiableCollections extends BeanDeserializerModifier {
  private static final long serialVersionUID = 1L;

  private static final Map<Class<?>, UnaryOperator<Object>> VIEWS = views();

  private UnmodifiableCollections() {}

  static SimpleModule module() {
    return new SimpleModule("ductile-unmodifiable")
        .setDeserializerModifier(new UnmodifiableCollections());
  }

  private static Map<Class<?>, UnaryOperator<Object>> views() {
    Map<Class<?>, UnaryOperator<Object>> views = new HashMap<>();
    views.put(Iterable.class, UnmodifiableCollections::listOrSet);
    views.put(Collection.class, UnmodifiableCollections::listOrSet);
    views.put(List.class, UnmodifiableCollections::listOrSet);
    views.put(Set.class, all -> Collections.unmodifiableSet((Set<?>) all));
    views.put(SortedSet.class, all -> Collections.unmodifiableSortedSet((SortedSet<?>) all));
    views.put(
        NavigableSet.class, all -> Collections.unmodifiableNavigableSet((NavigableSet<?>) all));
    views.put(Map.class, all -> Collections.unmodifiableMap((Map<?, ?>) all));
    views.put(SortedMap.class, all -> Collections.unmodifiableSortedMap((SortedMap<?, ?>) all));
    views.put(
        NavigableMap.class, all -> Collections.unmodifiableNavigableMap((NavigableMap<?, ?>) all));
    // These came with Java 21.
    for (Method factory : Collections.class.getMethods()) {
      if (factory.getName().startsWith("unmodifiableSequenced")) {
        Class<?> type = factory.getReturnType();
        views.put(
            type,
            type.isAssignableFrom(List.class)
                ? UnmodifiableCollections::listOrSet
                : all -> call(factory, all));
      }
    }
    return Map.copyOf(views);
  }

  /** The view of a plain collection would have no {@code equals}. */
  private static Object listOrSet(Object all) {
    if (all instanceof List<?> list) {
      return Collections.unmodifiableList(list);
    }
    return all instanceof Set<?> set ? Collections.unmodifiableSet(set) : all;
  }

  private static Object call(Method factory, Object all) {
    try {
      return factory.invoke(null, all);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot call " + factory, e);
    }
  }

  @Override
  public JsonDeserializer<?> modifyCollectionDeserializer(
      DeserializationConfig config,
      CollectionType type,
      BeanDescription bean,
      JsonDeserializer<?> reader) {
    return new Viewing(reader, UnaryOperator.identity());
  }

  @Override
  public JsonDeserializer<?> modifyMapDeserializer(
      DeserializationConfig config,
      MapType type,
      BeanDescription bean,
      JsonDeserializer<?> reader) {
    return new Viewing(reader, UnaryOperator.identity());
  }

  @SuppressWarnings("serial") // Jackson made the superclass Serializable.
  private static final class Viewing extends DelegatingDeserializer {
    private final UnaryOperator<Object> view;

    Viewing(JsonDeserializer<?> reader, UnaryOperator<Object> view) {
      super(reader);
      this.view = view;
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> reader) {
      return new Viewing(reader, view);
    }

    /** Only here is the declared type known. Earlier, Jackson has put a class in its place. */
    @Override
    public JsonDeserializer<?> createContextual(
        DeserializationContext context, @Nullable BeanProperty property)
        throws JsonMappingException {
      JavaType declared = context.getContextualType();
      JsonDeserializer<?> reader =
          context.handleSecondaryContextualization(_delegatee, property, declared);
      UnaryOperator<Object> fitting = declared == null ? null : VIEWS.get(declared.getRawClass());
      return fitting == null ? reader : new Viewing(reader, fitting);
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return viewOf(super.deserialize(parser, context));
    }

    @Override
    public @Nullable Object deserializeWithType(
        JsonParser parser, DeserializationContext context, TypeDeserializer types)
        throws IOException {
      return viewOf(super.deserializeWithType(parser, context, types));
    }

    private @Nullable Object viewOf(@Nullable Object all) {
      return all == null ? null : view.apply(all);
    }
  }
}
