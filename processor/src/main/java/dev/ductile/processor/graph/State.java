package dev.ductile.processor.graph;

import dev.ductile.processor.model.Owner;
import dev.ductile.processor.model.Program;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An owner's state type, and the type parameters that it gives the reducer. */
public record State(Type type, List<TypeParameter> parameters) {
  public static final State UNKNOWN =
      new State(Type.Declared.of(TypeName.OBJECT, List.of()), List.of());

  /** Where handlers disagree, the majority decides, so that the odd one gets the error. */
  public static State of(Owner owner) {
    List<State> candidates = new ArrayList<>();
    boolean isOwnState = !owner.slices().isEmpty();
    for (Owner.Handler handler : owner.handlers()) {
      if (!handler.isWellFormed()) {
        continue;
      }
      isOwnState |= !handler.member().isStatic();
      if (handler.member().isStatic()) {
        State state = declaredBy(handler.parameters().get(0), handler.member());
        if (candidates.stream().noneMatch(known -> TypeMath.same(known.type, state.type))) {
          candidates.add(state);
        }
      }
    }
    if (isOwnState) {
      return new State(owner.self(), owner.typeParameters());
    } else if (candidates.size() > 1) {
      return Collections.max(candidates, Comparator.comparingLong(state -> state.followers(owner)));
    } else if (!candidates.isEmpty()) {
      return candidates.get(0);
    }
    return owner.initials().isEmpty()
        ? UNKNOWN
        : declaredBy(owner.initials().get(0).type(), owner.initials().get(0).member());
  }

  /** Returns the state that an owner's generated actions take their type parameters from. */
  public static State ofGroup(Program program, TypeName owner) {
    return of(program.groups().membersOf(owner));
  }

  /** Whether some type arguments make this state the given type. */
  boolean canBe(Type other) {
    return valuesToBe(other) != null;
  }

  @Nullable Map<String, Type> valuesToBe(Type other) {
    return TypeMath.unify(
        TypeMath.boxed(type), TypeParameter.names(parameters), TypeMath.boxed(other));
  }

  /** Whether a type is this state, leaving type arguments aside. */
  public boolean isOfTheClassOf(Type other) {
    return TypeMath.boxed(type) instanceof Type.Declared own
        && TypeMath.boxed(other) instanceof Type.Declared declared
        && own.name().equals(declared.name());
  }

  private long followers(Owner owner) {
    return owner.handlers().stream()
        .filter(handler -> handler.isWellFormed() && valuesFor(handler) != null)
        .count();
  }

  /** Keeps the method's type parameters that the state needs, directly or through a bound. */
  public static State declaredBy(Type type, Owner.Member method) {
    Set<String> needed = TypeMath.variables(type);
    for (int pass = 0; pass < method.typeParameters().size(); pass++) {
      for (TypeParameter parameter : method.typeParameters()) {
        if (needed.contains(parameter.name())) {
          parameter.bounds().forEach(bound -> needed.addAll(TypeMath.variables(bound)));
        }
      }
    }
    List<TypeParameter> parameters = new ArrayList<>(method.typeParameters());
    parameters.removeIf(parameter -> !needed.contains(parameter.name()));
    return new State(type, List.copyOf(parameters));
  }

  /** Returns a handler's type variables in the reducer's terms, or null if its state is another. */
  public @Nullable Map<String, Type> valuesFor(Owner.Handler handler) {
    if (handler.member().isStatic()) {
      return valuesFor(handler.parameters().get(0), handler.member());
    }
    Map<String, Type> values = new HashMap<>();
    for (TypeParameter parameter : parameters) {
      values.put(parameter.name(), Type.Variable.named(parameter.name()));
    }
    values.keySet().removeAll(TypeParameter.names(handler.member().typeParameters()));
    return values;
  }

  /** Returns the values of a method's type variables that make {@code declared} this state. */
  public @Nullable Map<String, Type> valuesFor(Type declared, Owner.Member method) {
    Map<String, Type> values =
        TypeMath.unify(
            TypeMath.boxed(declared),
            TypeParameter.names(method.typeParameters()),
            TypeMath.boxed(type));
    return values != null && meetsBounds(method.typeParameters(), values, parameters)
        ? values
        : null;
  }

  /** Whether each variable that has bounds stands for one of {@code known} with the same ones. */
  public static boolean meetsBounds(
      List<TypeParameter> variables, Map<String, Type> values, List<TypeParameter> known) {
    for (TypeParameter variable : variables) {
      Type value = values.get(variable.name());
      if (value == null) {
        continue;
      }
      List<Type> promised = new ArrayList<>();
      for (TypeParameter parameter : known) {
        if (value instanceof Type.Variable named && named.name().equals(parameter.name())) {
          promised.addAll(parameter.bounds());
        }
      }
      for (Type bound : variable.realBounds()) {
        Type needed = TypeMath.substitute(bound, values);
        if (promised.stream().noneMatch(each -> TypeMath.same(each, needed))) {
          return false;
        }
      }
    }
    return true;
  }
}
