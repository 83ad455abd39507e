package dev.ductile.processor.graph;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeParameter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A slice's reducer, in its root's terms.
 *
 * @param values those of the reducer's type parameters, in their order
 */
public record Binding(Map<String, Type> values) {
  /** Returns null if the slice is not of the owner's state type. */
  public static @Nullable Binding of(Shape shape, State state) {
    Map<String, Type> found = typeArguments(shape, state);
    if (found == null) {
      return null;
    }
    Map<String, Type> values = new LinkedHashMap<>();
    for (TypeParameter parameter : state.parameters()) {
      values.put(parameter.name(), requireNonNull(found.get(parameter.name())));
    }
    return new Binding(Collections.unmodifiableMap(values));
  }

  public List<Type> arguments() {
    return List.copyOf(values.values());
  }

  public Type.Declared applyTo(Type.Declared type) {
    return TypeMath.substitute(type, values);
  }

  /** Returns the reducer's type arguments for this slice, or null if none make the types agree. */
  private static @Nullable Map<String, Type> typeArguments(Shape shape, State state) {
    Set<String> free = TypeParameter.names(state.parameters());
    Map<String, Type> values = state.valuesToBe(shape.state());
    if (values == null) {
      return null;
    }
    for (TypeParameter parameter : state.parameters()) {
      Type value = values.get(parameter.name());
      if (value instanceof Type.Wildcard) {
        return null;
      }
      for (Type bound : value == null ? List.<Type>of() : parameter.realBounds()) {
        if (value != null && !meets(supertypesOf(value, shape.slice()), bound, free, values)) {
          return null;
        }
      }
    }
    return values.keySet().containsAll(free) ? values : null;
  }

  private static List<Type> supertypesOf(Type value, Owner.Slice slice) {
    String key = value instanceof Type.Variable variable ? variable.name() : "";
    if (value instanceof Type.Declared declared) {
      key = declared.name().qualified();
    }
    return slice.supertypesOfParts().getOrDefault(key, List.of(value));
  }

  /** Also learns the variables that appear only in the bound. */
  private static boolean meets(
      List<Type> supertypes, Type bound, Set<String> free, Map<String, Type> values) {
    for (Type supertype : supertypes) {
      Map<String, Type> learned = TypeMath.unify(bound, free, supertype);
      if (learned != null) {
        learned.forEach(values::putIfAbsent);
        return TypeMath.same(TypeMath.substitute(bound, values), supertype);
      }
      // For a bound such as Comparable<? super T>, the class decides.
      if (bound instanceof Type.Declared wanted
          && supertype instanceof Type.Declared found
          && wanted.name().equals(found.name())
          && wanted.arguments().stream().anyMatch(Type.Wildcard.class::isInstance)) {
        return true;
      }
    }
    return false;
  }
}
