package dev.ductile.processor.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A declared type variable. {@code Object} is not among its bounds, unless it is annotated. */
public record TypeParameter(String name, List<Type> bounds) implements Serializable {
  public static List<Type> variables(List<TypeParameter> parameters) {
    List<Type> variables = new ArrayList<>();
    for (TypeParameter parameter : parameters) {
      variables.add(Type.Variable.named(parameter.name));
    }
    return List.copyOf(variables);
  }

  public static Set<String> names(List<TypeParameter> parameters) {
    Set<String> names = new LinkedHashSet<>();
    for (TypeParameter parameter : parameters) {
      names.add(parameter.name);
    }
    return names;
  }

  /** Returns the bounds that rule out some type. */
  public List<Type> realBounds() {
    return bounds.stream().filter(bound -> !TypeMath.isObject(bound)).toList();
  }
}
