package dev.ductile.processor.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The user's program in one round, read on demand. Any look-up may throw {@link
 * UnresolvedException}.
 */
public interface Program {
  /** Who holds a name that the processor wants. */
  enum Holder {
    NOBODY,
    USER,
    EARLIER_BUILD,
    EARLIER_BUILD_AS_SOURCE
  }

  @Nullable ActionRecord recordNamed(TypeName name);

  @Nullable Interface interfaceNamed(TypeName name);

  @Nullable Owner ownerNamed(TypeName name);

  /** Returns the actions whose home this is, in declaration order. */
  List<TypeName> actionsOf(TypeName home);

  /**
   * Reads a record's components.
   *
   * @param promised generated types that the components may name although they do not exist yet
   */
  Constructor constructorOf(TypeName action, List<TypeName> promised);

  boolean isMarkedAsAction(TypeName name);

  /** Whether the type is being compiled now. */
  boolean isInSource(TypeName name);

  /** Returns the imports of the type's source file, if the compiler tells. */
  Optional<Set<String>> importsOf(TypeName name);

  /** Returns who holds {@code generated}, a name in the package of {@code origin}. */
  Holder holderOf(TypeName generated, TypeName origin);

  /** Whether the type's package has a top-level type with this simple name. */
  boolean hasNeighbour(TypeName type, String simpleName);

  /** Whether the type's package is one that a named module exports. */
  boolean isInExportedPackage(TypeName name);
}
