package dev.ductile.processor.check;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Plan;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that a slice fits its owner's reducer. */
final class SliceRules {
  private SliceRules() {}

  /** Returns the call of the slice's reducer, or null after an error. */
  static Plan.@Nullable SliceCall check(
      Program program, Owner.Slice slice, Plan.Reducer reducer, List<Diagnostic> errors) {
    Map<String, Type> values = typeArguments(slice, reducer);
    if (values == null) {
      String state = new State(reducer.state(), reducer.typeParameters()).describe();
      errors.add(
          Messages.sliceMismatch(
              slice.site(), Spelling.SHORT.of(slice.type()), reducer.origin(), state));
      return null;
    }
    TypeName root = slice.site().type();
    if (!program.isInSource(reducer.origin())
        && program.holderOf(reducer.generated(), root) != Program.Holder.EARLIER_BUILD) {
      errors.add(Messages.missingReducer(slice.site(), reducer.origin(), reducer.generated()));
      return null;
    }
    Visibility visibility = new Visibility(root.packageName(), errors);
    // A reducer is public only if its owner is, and a protected owner is not.
    if (!visibility.check(slice.type(), slice.site())
        || !visibility.check(reducer.origin(), slice.site())) {
      return null;
    }
    List<Type> arguments = new ArrayList<>();
    for (TypeParameter parameter : reducer.typeParameters()) {
      arguments.add(requireNonNull(values.get(parameter.name())));
    }
    return new Plan.SliceCall(
        slice.name(),
        slice.type(),
        reducer,
        List.copyOf(arguments),
        TypeMath.substitute(reducer.actionType(), values));
  }

  /** Returns the reducer's type arguments for this slice, or null if none make the types agree. */
  private static @Nullable Map<String, Type> typeArguments(
      Owner.Slice slice, Plan.Reducer reducer) {
    Set<String> free = TypeParameter.names(reducer.typeParameters());
    Map<String, Type> values =
        TypeMath.unify(TypeMath.boxed(reducer.state()), free, TypeMath.boxed(slice.type()));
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
    String key =
        value instanceof Type.Declared declared
            ? declared.name().qualified()
            : Spelling.SHORT.of(value);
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
