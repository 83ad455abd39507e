package dev.ductile.processor.graph;

import static java.util.Objects.requireNonNull;

import dev.ductile.processor.model.ActionRecord;
import dev.ductile.processor.model.Site;
import dev.ductile.processor.model.Type;
import dev.ductile.processor.model.TypeMath;
import dev.ductile.processor.model.TypeName;
import dev.ductile.processor.model.TypeParameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Works out what a reducer can know about the type arguments of generic actions. It knows them only
 * through its action type: an {@code ItemAction<T>} that is an {@code Add} is an {@code Add<T>}.
 */
public final class TypeArguments {
  /**
   * A handler or slice wants an action to be of this type, given in the reducer's terms.
   *
   * @param isBinding false for a generated record that has no use for its type arguments
   */
  public record Demand(ActionRecord action, Type.Declared type, Site site, boolean isBinding) {}

  private final Type.Declared actionType;

  /**
   * Chooses the arguments of the action type.
   *
   * @param open the action type with a wildcard for each argument
   * @param declared its type parameters
   */
  public TypeArguments(
      Type.Declared open,
      List<TypeParameter> declared,
      List<Demand> demands,
      List<ActionRecord> actions,
      State state) {
    List<Type> arguments = new ArrayList<>(open.arguments());
    if (!arguments.isEmpty()) {
      for (Demand demand : demands) {
        adopt(demand, open.name(), arguments);
      }
      for (ActionRecord action : actions) {
        Type.Declared view = requireNonNull(action.as(open.name()));
        dropConflicts(view, arguments, state);
        // A demand for the record itself is the user's own proof that its bounds are met.
        if (demands.stream()
            .noneMatch(
                demand ->
                    demand.type().name().equals(action.name())
                        && !TypeMath.isReifiable(demand.type()))) {
          dropOutOfBounds(action, view, declared, arguments, state);
        }
      }
    }
    actionType = Type.Declared.of(open.name(), List.copyOf(arguments));
  }

  private static void adopt(Demand demand, TypeName family, List<Type> arguments) {
    Map<String, Type> values = valuesFrom(demand.action(), demand.type());
    List<Type> passed = requireNonNull(demand.action().as(family)).arguments();
    for (int i = 0; i < passed.size(); i++) {
      Type wanted =
          passed.get(i) instanceof Type.Variable variable ? values.get(variable.name()) : null;
      boolean sharper =
          wanted != null
              && (TypeMath.isUnbounded(arguments.get(i))
                  || (arguments.get(i) instanceof Type.Wildcard
                      && !(wanted instanceof Type.Wildcard)));
      if (wanted != null && sharper) {
        arguments.set(i, wanted);
      }
    }
  }

  /** An action that fixes an argument otherwise could not be cast to, so that one stays open. */
  private static void dropConflicts(Type.Declared view, List<Type> arguments, State state) {
    for (int i = 0; i < view.arguments().size(); i++) {
      Type passed = view.arguments().get(i);
      Type chosen = arguments.get(i);
      boolean fitsAnything =
          chosen instanceof Type.Variable variable
              && state.parameters().stream()
                  .anyMatch(p -> p.name().equals(variable.name()) && p.realBounds().isEmpty());
      if (!(passed instanceof Type.Variable) && !fitsAnything && !TypeMath.same(passed, chosen)) {
        arguments.set(i, Type.Wildcard.ANY);
      }
    }
  }

  /** An action with narrower bounds than its interface may have no type with these arguments. */
  private static void dropOutOfBounds(
      ActionRecord action,
      Type.Declared view,
      List<TypeParameter> declared,
      List<Type> arguments,
      State state) {
    Map<String, Type> inherited = valuesFrom(action, Type.Declared.self(view.name(), declared));
    Map<String, Type> chosen = valuesFrom(action, Type.Declared.of(view.name(), arguments));
    if (!State.meetsBounds(action.typeParameters(), inherited, declared)
        && !State.meetsBounds(action.typeParameters(), chosen, state.parameters())) {
      Collections.fill(arguments, Type.Wildcard.ANY);
    }
  }

  /** Returns the record's type variables that a supertype with these arguments pins down. */
  private static Map<String, Type> valuesFrom(ActionRecord action, Type.Declared supertype) {
    Map<String, Type> values = new HashMap<>();
    Type.Declared view = action.as(supertype.name());
    if (view != null && view.arguments().size() == supertype.arguments().size()) {
      for (int i = 0; i < view.arguments().size(); i++) {
        if (view.arguments().get(i) instanceof Type.Variable variable
            && !TypeMath.isUnbounded(supertype.arguments().get(i))) {
          values.putIfAbsent(variable.name(), supertype.arguments().get(i));
        }
      }
    }
    return values;
  }

  public Type.Declared actionType() {
    return actionType;
  }

  /** Returns the most exact type that the action can be cast to without an unchecked cast. */
  public Type.Declared typeOf(ActionRecord action) {
    Map<String, Type> known = valuesFrom(action, actionType);
    List<Type> arguments = new ArrayList<>();
    for (TypeParameter parameter : action.typeParameters()) {
      arguments.add(known.getOrDefault(parameter.name(), Type.Wildcard.ANY));
    }
    return Type.Declared.of(action.name(), List.copyOf(arguments));
  }

  public boolean satisfies(Demand demand) {
    Type.Declared view = demand.action().as(demand.type().name());
    if (!demand.isBinding() || TypeMath.isReifiable(demand.type())) {
      return true;
    } else if (view == null || view.arguments().size() != demand.type().arguments().size()) {
      return false;
    }
    Map<String, Type> known = valuesFrom(demand.action(), actionType);
    for (int i = 0; i < view.arguments().size(); i++) {
      if (!contains(
          demand.type().arguments().get(i), view.arguments().get(i), demand.action(), known)) {
        return false;
      }
    }
    return true;
  }

  private static boolean contains(
      Type wanted, Type passed, ActionRecord action, Map<String, Type> known) {
    if (TypeMath.isUnbounded(wanted)) {
      return true;
    }
    Type bound = wanted instanceof Type.Wildcard wildcard ? wildcard.bound() : null;
    if (known.keySet().containsAll(TypeMath.variables(passed))) {
      Type actual = TypeMath.substitute(passed, known);
      if (TypeMath.same(wanted, actual) || (bound != null && TypeMath.same(bound, actual))) {
        return true;
      }
    }
    // What the record's own bound promises needs no check.
    return bound != null
        && !((Type.Wildcard) wanted).isSuper()
        && TypeMath.variables(bound).isEmpty()
        && action.typeParameters().stream()
            .filter(parameter -> TypeMath.same(Type.Variable.named(parameter.name()), passed))
            .anyMatch(
                parameter ->
                    parameter.bounds().stream().anyMatch(own -> TypeMath.same(own, bound)));
  }
}
