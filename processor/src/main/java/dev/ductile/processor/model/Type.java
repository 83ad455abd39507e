package dev.ductile.processor.model;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A use of a type. Compare types with {@link TypeMath}, which ignores annotations. */
public sealed interface Type extends Serializable {
  List<Annotation> annotations();

  /** A primitive type, or {@code void}. */
  record Primitive(String keyword, List<Annotation> annotations) implements Type {}

  record Array(Type component, List<Annotation> annotations) implements Type {}

  record Variable(String name, List<Annotation> annotations) implements Type {
    public static Variable named(String name) {
      return new Variable(name, List.of());
    }
  }

  record Wildcard(@Nullable Type bound, boolean isSuper, List<Annotation> annotations)
      implements Type {
    public static final Wildcard ANY = new Wildcard(null, false, List.of());
  }

  /**
   * A class or interface.
   *
   * @param outer the enclosing instance's type, if that has type arguments
   * @param raw whether the type is generic but was written without arguments
   */
  record Declared(
      TypeName name,
      @Nullable Declared outer,
      List<Type> arguments,
      boolean raw,
      List<Annotation> annotations)
      implements Type {
    public static Declared of(TypeName name, List<Type> arguments) {
      return new Declared(name, null, arguments, false, List.of());
    }

    /** Returns the type with a {@code ?} for each of its parameters. */
    public static Declared wildcards(TypeName name, List<TypeParameter> parameters) {
      return of(name, Collections.nCopies(parameters.size(), Wildcard.ANY));
    }

    /** Returns this type with a {@code ?} in place of each argument. */
    public Declared withWildcards() {
      return of(name, Collections.nCopies(arguments.size(), Wildcard.ANY));
    }

    /** Returns the type as its own declaration sees it. */
    public static Declared self(TypeName name, List<TypeParameter> parameters) {
      return of(name, TypeParameter.variables(parameters));
    }
  }
}
