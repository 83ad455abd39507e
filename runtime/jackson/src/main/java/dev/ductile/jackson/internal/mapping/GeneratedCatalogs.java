package dev.ductile.jackson.internal.mapping;

import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.ductile.ActionCatalog;
import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the type string of another feature's action. Reflection cannot see {@code @Action}, so this
 * asks the generated {@code ...ActionTypes} of each type that could be the action's home.
 */
final class GeneratedCatalogs {
  private static final ClassValue<Map<Class<?>, String>> TYPES_BY_HOME =
      new ClassValue<>() {
        @Override
        protected Map<Class<?>, String> computeValue(Class<?> home) {
          return typesAt(home);
        }
      };

  private GeneratedCatalogs() {}

  static @Nullable String typeOf(Class<?> action) {
    if (!action.isRecord()) {
      return null;
    }
    Set<Class<?>> homes = new LinkedHashSet<>();
    addInterfaces(action, homes);
    for (Class<?> outer = action; outer != null; outer = outer.getDeclaringClass()) {
      homes.add(outer);
    }
    for (Class<?> home : homes) {
      String type = TYPES_BY_HOME.get(home).get(action);
      if (type != null) {
        return type;
      }
    }
    return null;
  }

  /**
   * Returns the actions of the homes in a marker interface's source file, and of the home that
   * shares its name, as {@code Counter} does with {@code CounterAction}.
   */
  static Stream<Class<?>> near(Class<?> marker) {
    return Stream.of(marker.getNestMembers())
        .flatMap(home -> TYPES_BY_HOME.get(home).keySet().stream());
  }

  private static void addInterfaces(Class<?> type, Set<Class<?>> found) {
    for (Class<?> parent : type.getInterfaces()) {
      if (!parent.getName().startsWith("java.") && found.add(parent)) {
        addInterfaces(parent, found);
      }
    }
  }

  private static Map<Class<?>, String> typesAt(Class<?> home) {
    String prefix = home.getPackageName().isEmpty() ? "" : home.getPackageName() + ".";
    String name = prefix + joinedName(home).replaceFirst("_?Actions?$", "") + "ActionTypes";
    try {
      Method catalog = Class.forName(name, false, home.getClassLoader()).getMethod("catalog");
      // Through Jackson, the module that users open their packages to.
      ClassUtil.checkAndFixAccess(catalog, true);
      return catalog.invoke(null) instanceof ActionCatalog<?> actions
          ? KnownActions.typesOf(actions)
          : Map.of();
    } catch (ReflectiveOperationException | LinkageError | RuntimeException noHome) {
      return Map.of();
    }
  }

  private static String joinedName(Class<?> type) {
    Class<?> outer = type.getDeclaringClass();
    return (outer == null ? "" : joinedName(outer) + "_") + type.getSimpleName();
  }
}
