package dev.ductile.processor.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A record that is an action, or that lies among actions.
 *
 * @param explicitType its own {@code @Action} value, or empty
 * @param prefixes the distinct prefixes of its nearest prefixed interfaces
 * @param interfaces all that it implements, in terms of its own type parameters
 * @param homes empty for a top-level record without a sealed interface
 * @param arity the number of its components
 * @param exported whether its module lets this compilation see its package
 */
public record ActionRecord(
    TypeName name,
    boolean isAction,
    String explicitType,
    boolean merges,
    List<String> prefixes,
    List<TypeParameter> typeParameters,
    Map<TypeName, Type.Declared> interfaces,
    List<TypeName> homes,
    int arity,
    boolean exported) {
  /** Whether it is a top-level action without a sealed interface, at home with its handlers. */
  public boolean isLoose() {
    return isAction && homes.isEmpty();
  }

  public Type.Declared wildcardType() {
    return Type.Declared.wildcards(name, typeParameters);
  }

  /** Returns this record seen as one of its supertypes, or null if that is none of them. */
  public Type.@Nullable Declared as(TypeName supertype) {
    if (supertype.equals(name)) {
      return Type.Declared.self(name, typeParameters);
    } else if (supertype.equals(TypeName.OBJECT) || supertype.equals(TypeName.RECORD)) {
      return Type.Declared.of(supertype, List.of());
    }
    return interfaces.get(supertype);
  }
}
