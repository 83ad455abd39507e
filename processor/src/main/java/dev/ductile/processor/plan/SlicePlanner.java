package dev.ductile.processor.plan;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plans the call of a slice's reducer. */
public final class SlicePlanner {
  private SlicePlanner() {}

  /** Returns null if the slice is not of the reducer's state type. */
  public static Plan.@Nullable SliceCall call(Owner.Slice slice, Plan.Reducer reducer) {
    Map<String, Type> values = typeArguments(slice, reducer);
    if (values == null) {
      return null;
    }
    List<Type> arguments = new ArrayList<>();
    for (TypeParameter parameter : reducer.typeParameters()) {
      arguments.add(requireNonNull(values.get(parameter.name())));
    }
    return new Plan.SliceCall(
        slice.name(),
        slice.type(),
        slice.state(),
        reducer,
        List.copyOf(arguments),
        TypeMath.substitute(reducer.actionType(), values),
        null);
  }

  /** Returns the reducer's type arguments for this slice, or null if none make the types agree. */
  private static @Nullable Map<String, Type> typeArguments(
      Owner.Slice slice, Plan.Reducer reducer) {
    Set<String> free = TypeParameter.names(reducer.typeParameters());
    Map<String, Type> values =
        TypeMath.unify(TypeMath.boxed(reducer.state()), free, TypeMath.boxed(slice.state()));
    if (values == null) {
      return null;
    }
    for (TypeParameter parameter : reducer.typeParameters()) {
      Type value = values.get(parameter.name());
      if (value instanceof Type.Wildcard) {
        return null;
      }
      for (Type bound : value == null ? List.<Type>of() : parameter.realBounds()) {
        if (value != null && !meets(supertypesOf(value, slice), bound, free, values)) {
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
