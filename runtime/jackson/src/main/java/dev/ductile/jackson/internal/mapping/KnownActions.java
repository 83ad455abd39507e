package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import dev.ductile.ActionCatalog;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a mapper about its catalog, for the actions that stand inside other values. */
final class KnownActions {
  private final Map<Class<?>, String> types;
  private final MapperCopy plain;

  KnownActions(ActionCatalog<?> catalog, MapperCopy plain) {
    this.types = typesOf(catalog);
    this.plain = plain;
  }

  static Map<Class<?>, String> typesOf(ActionCatalog<?> catalog) {
    Map<Class<?>, String> types = new LinkedHashMap<>();
    catalog.types().forEach(type -> types.put(catalog.classOf(type).orElseThrow(), type));
    return types;
  }

  void attachTo(ObjectMapper mapper) {
    mapper
        .setConfig(mapper.getSerializationConfig().withAttribute(KnownActions.class, this))
        .setConfig(mapper.getDeserializationConfig().withAttribute(KnownActions.class, this));
  }

  private static @Nullable KnownActions of(MapperConfig<?> config) {
    return (KnownActions) config.getAttributes().getAttribute(KnownActions.class);
  }

  /** Returns the type string of a class, if it is an action. */
  static @Nullable String typeOf(MapperConfig<?> config, Class<?> type) {
    KnownActions known = of(config);
    String own = known == null ? null : known.types.get(type);
    return own != null ? own : GeneratedCatalogs.typeOf(type);
  }

  /**
   * Returns the catalog's actions under a type that is not sealed, such as {@code Record} or a
   * marker interface, and the marker's own. Empty if the mapper can read that type by itself.
   */
  static List<Class<?>> under(MapperConfig<?> config, JavaType open) {
    KnownActions known = of(config);
    Class<?> raw = open.getRawClass();
    if (known == null
        || !open.isAbstract()
        || (raw != Record.class && raw.getName().startsWith("java."))) {
      return List.of();
    }
    List<Class<?>> actions =
        Stream.concat(
                known.types.keySet().stream(),
                raw.isInterface() ? GeneratedCatalogs.near(raw) : Stream.empty())
            .filter(raw::isAssignableFrom)
            .distinct()
            .toList();
    return actions.isEmpty() || known.plain.canBuild(open) ? List.of() : actions;
  }
}
