package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.DatabindContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.jsontype.TypeIdResolver;
import com.fasterxml.jackson.databind.jsontype.impl.TypeIdResolverBase;
import dev.ductile.internal.Log;
import dev.ductile.jackson.internal.text.Problems;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The values of {@code "@type"}. A class is written by the first of its names that no other class
 * has, and read by any of them: one from Jackson's annotations, an action's type string, its simple
 * name, its name within the package, and its full name. Names are only looked up, never loaded.
 */
@SuppressWarnings("serial") // Jackson made the superclass Serializable, and nothing relies on that.
final class SubtypeNames extends TypeIdResolverBase {
  private final TypeIdResolver simpleNames;
  private final Map<Class<?>, String> written = new HashMap<>();
  private final Map<String, Set<Class<?>>> bearers = new HashMap<>();
  private final Set<String> warnedOf = ConcurrentHashMap.newKeySet();

  /** Format 1 knew only {@code simpleNames}, which settle what the other names leave open. */
  SubtypeNames(
      MapperConfig<?> config,
      JavaType base,
      Collection<NamedType> subtypes,
      TypeIdResolver simpleNames) {
    super(base, config.getTypeFactory());
    this.simpleNames = simpleNames;
    Map<Class<?>, List<String>> names = new LinkedHashMap<>();
    for (NamedType subtype : subtypes) {
      if (!subtype.getType().isInterface()) {
        names.putIfAbsent(subtype.getType(), namesOf(subtype, config));
      }
    }
    names.forEach(
        (type, all) ->
            all.forEach(name -> bearers.computeIfAbsent(name, key -> new HashSet<>()).add(type)));
    names.forEach(
        (type, all) ->
            written.put(
                type,
                all.stream()
                    .filter(name -> bearersOf(name).size() == 1)
                    .findFirst()
                    // A class of the unnamed package has no longer name.
                    .orElseGet(() -> "." + type.getName())));
    written.forEach((type, name) -> bearers.put(name, Set.of(type)));
  }

  private static List<String> namesOf(NamedType subtype, MapperConfig<?> config) {
    Class<?> type = subtype.getType();
    List<String> names = new ArrayList<>();
    if (subtype.hasName()) {
      names.add(subtype.getName());
    }
    String typeString = KnownActions.typeOf(config, type);
    if (typeString != null) {
      names.add(typeString);
    }
    String inPackage = type.getName().substring(type.getName().lastIndexOf('.') + 1);
    if (!subtype.hasName()) {
      names.add(inPackage.substring(inPackage.lastIndexOf('$') + 1));
    }
    names.add(inPackage.replace('$', '.'));
    names.add(type.getName().replace('$', '.'));
    return names;
  }

  private Set<Class<?>> bearersOf(String name) {
    return bearers.getOrDefault(name, Set.of());
  }

  @Override
  public String idFromValue(Object value) {
    return idFromValueAndType(value, value.getClass());
  }

  @Override
  public String idFromValueAndType(@Nullable Object value, Class<?> suggested) {
    Class<?> type = value == null ? suggested : value.getClass();
    String name =
        written.get(value instanceof Enum<?> constant ? constant.getDeclaringClass() : type);
    return name != null ? name : simpleNames.idFromValueAndType(value, suggested);
  }

  @Override
  public @Nullable JavaType typeFromId(DatabindContext context, String name) throws IOException {
    Set<Class<?>> candidates = bearersOf(name);
    if (candidates.size() == 1) {
      return context.constructType(candidates.iterator().next());
    }
    JavaType type = simpleNames.typeFromId(context, name);
    if (type != null && candidates.size() > 1 && warnedOf.add(name)) {
      Log.warning(
          "The stored \"@type\" "
              + Problems.quote(name)
              + " fits several classes, and is read as "
              + type.getRawClass().getName()
              + ". To say which is meant, replace it with one of "
              + new TreeSet<>(candidates.stream().map(written::get).toList())
              + ".");
    }
    return type;
  }

  @Override
  public String getDescForKnownTypeIds() {
    return new TreeSet<>(written.values()).toString();
  }

  @Override
  public JsonTypeInfo.Id getMechanism() {
    return JsonTypeInfo.Id.SIMPLE_NAME;
  }
}
