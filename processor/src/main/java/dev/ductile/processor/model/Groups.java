package dev.ductile.processor.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@code @Action} methods and slices of a program. They can be read before their records exist.
 */
public interface Groups {
  /**
   * Returns the records that are generated for an owner, each with its slice or method. It never
   * waits.
   */
  Map<TypeName, Site> recordsOf(TypeName owner);

  default boolean existsFor(TypeName owner) {
    return !recordsOf(owner).isEmpty();
  }

  /** Returns an owner as if it had just those slices and methods. */
  Owner membersOf(TypeName owner);

  Group of(TypeName owner);

  /**
   * Returns the components that are marked {@code @Action}, but are no slices or name a wrapper.
   */
  List<Site> misplacedIn(TypeName type);

  /** Whether a type has {@code @ActionGroup}. */
  boolean isMarked(TypeName type);

  /** Whether the names of an owner's parameters are known, as they may not be from a class file. */
  boolean hasParameterNames(TypeName owner);

  /** Returns the first record that is not as its method or slice says, once they are generated. */
  Group.@Nullable Mismatch mismatchIn(TypeName owner);

  /** Whether a record is generated for a slice. */
  boolean isWrapper(TypeName record);
}
