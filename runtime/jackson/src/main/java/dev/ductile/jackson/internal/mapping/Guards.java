package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.ductile.ActionCatalog;
import dev.ductile.jackson.internal.text.Limits;
import java.util.List;
import java.util.Set;

/** What holds for stored JSON whatever the mapper. The user's own way with a type always wins. */
public final class Guards {
  private static final List<Class<?>> PRIMITIVES =
      List.of(
          boolean.class,
          byte.class,
          short.class,
          int.class,
          long.class,
          char.class,
          float.class,
          double.class);

  private Guards() {}

  public static MapperCopy forActions(ObjectMapper original, ActionCatalog<?> catalog) {
    return around(original, Limits.ACTION, catalog, true);
  }

  /** A state is saved over its own text, so whatever reading left out would be lost for good. */
  public static MapperCopy forStates(ObjectMapper original) {
    MapperCopy mapper = around(original, Limits.STATE, ActionCatalog.builder().build(), false);
    mapper
        .enable(
            DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
            DeserializationFeature.FAIL_ON_INVALID_SUBTYPE)
        .disable(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL)
        .registerModules(
            new WholeRecords(),
            UnmodifiableCollections.module(),
            UnknownMembers.whereIgnored(mapper),
            ComputedMembers.leftOut(new MapperCopy(original, Limits.STATE)));
    return mapper;
  }

  private static MapperCopy around(
      ObjectMapper original, Limits limits, ActionCatalog<?> catalog, boolean keepsLeniency) {
    MapperCopy plain = new MapperCopy(original, limits);
    MapperCopy mapper = new MapperCopy(original, limits);
    for (Class<?> primitive : PRIMITIVES) {
      mapper
          .configOverride(primitive)
          .setInclude(
              JsonInclude.Value.construct(JsonInclude.Include.ALWAYS, JsonInclude.Include.ALWAYS));
    }
    mapper
        .setConfig(mapper.getSerializationConfig().withRootName((PropertyName) null))
        .setConfig(mapper.getDeserializationConfig().withRootName((PropertyName) null))
        .disable(
            SerializationFeature.INDENT_OUTPUT,
            SerializationFeature.WRAP_ROOT_VALUE,
            SerializationFeature.CLOSE_CLOSEABLE)
        .disable(DeserializationFeature.UNWRAP_ROOT_VALUE)
        .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
        .registerModules(
            new RecordsModule(),
            NumberRanges.module(),
            FilePaths.module(),
            new MapKeys(plain, mapper).module(),
            ComputedMembers.passedOver(mapper),
            StrictValues.module(mapper, keepsLeniency),
            StrictKeys.module(mapper),
            UnheededAnnotations.module(mapper));
    if (!choosesItsSets(plain)) {
      mapper.registerModule(DefaultMapper.orderedSets());
    }
    new KnownActions(catalog, plain).attachTo(mapper);
    NoClassNames.enforce(mapper);
    return mapper;
  }

  private static boolean choosesItsSets(MapperCopy mapper) {
    JavaType set = mapper.constructType(Set.class);
    try {
      return !mapper
          .idleContext()
          .getFactory()
          .mapAbstractType(mapper.getDeserializationConfig(), set)
          .hasRawClass(Set.class);
    } catch (JsonMappingException itsOwnBusiness) {
      return true;
    }
  }
}
