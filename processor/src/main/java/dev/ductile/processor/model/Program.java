package dev.ductile.processor.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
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

  /**
   * Returns the handlers that a class inherits and its reducer can call, by class, nearest first.
   */
  List<Owner> ancestorsOf(TypeName owner);

  /**
   * Returns the program as far as it can be read before interfaces are generated. Its owners may
   * name planned types, and lack their {@code extra} handlers.
   */
  Program outline();

  boolean isOutline();

  Groups groups();

  boolean isMarkedAsMerging(TypeName name);

  /** Whether a generated class has errors, or could not have its name. */
  boolean isStandIn(TypeName generated);

  /**
   * Returns what the user wrote to get a type: the type itself, unless this compilation generates
   * it.
   */
  Site declarationOf(TypeName type);

  /** Reads the class that a slice's {@code via} names. */
  Owner.Wrapper wrapperNamed(Type type);

  /** Returns the owners being compiled, and the compiled ones beside a type. It reads them all. */
  List<TypeName> ownersAround(TypeName type);

  /** Returns the records that are declared directly inside a type. */
  List<TypeName> recordsIn(TypeName type);

  /** Returns the classes that the fields and methods of a type and of its members name. */
  Set<TypeName> usedByMembersOf(TypeName type);

  /** Whether {@code @SuppressWarnings("ductile")} is on the declaration, or on one around it. */
  boolean isSilenced(Site site);

  /** Returns a record that is known to be one. */
  default ActionRecord action(TypeName name) {
    return requireNonNull(recordNamed(name));
  }

  default List<ActionRecord> actions(Collection<TypeName> names) {
    List<ActionRecord> records = new ArrayList<>();
    for (TypeName name : names) {
      records.add(action(name));
    }
    return records;
  }

  /** Returns an interface that is known to be one. */
  default Interface family(TypeName name) {
    return requireNonNull(interfaceNamed(name));
  }

  /** Returns those of the types that no other one extends. */
  default List<TypeName> narrowest(Collection<TypeName> types) {
    List<TypeName> narrowest = new ArrayList<>(types);
    for (TypeName type : types) {
      Interface family = interfaceNamed(type);
      if (family != null) {
        narrowest.removeAll(family.supertypes());
      }
    }
    return narrowest;
  }

  /** Returns the actions whose home this is, in declaration order. */
  List<TypeName> actionsOf(TypeName home);

  /** Reads a record's components, which may be of types that are not generated yet. */
  Constructor constructorOf(TypeName record);

  boolean isOwner(TypeName name);

  boolean hasSlices(TypeName name);

  boolean isMarkedAsAction(TypeName name);

  boolean isMarkedAsDraftable(TypeName name);

  /** Guesses the record whose draft a class means by a simple name that does not exist. */
  @Nullable TypeName recordMeantBy(String draft, TypeName user);

  /**
   * Returns the {@code @NullMarked} or {@code @NullUnmarked} on a type or the nearest around it.
   */
  @Nullable Annotation nullMarkingOf(TypeName name);

  /** Whether the type, its package or its module is {@code @NullMarked}. */
  boolean isNullMarked(TypeName name);

  /** Whether the type is being compiled now. */
  boolean isInSource(TypeName name);

  /** Returns the imports of the type's source file, if the compiler tells. */
  Optional<Set<String>> importsOf(TypeName name);

  /** Returns who holds a name, as the module of {@code origin} sees it. */
  Holder holderOf(TypeName generated, TypeName origin);

  /** Whether the type's package has a top-level type with this simple name. */
  boolean hasNeighbour(TypeName type, String simpleName);

  /** Whether the type's package is one that a named module exports. */
  boolean isInExportedPackage(TypeName name);
}
