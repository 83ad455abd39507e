package dev.ductile.processor.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Reads what the compiler's elements leave out, from its syntax trees. */
interface SourceTrees {
  /** A type that the compiler cannot resolve, as it was written. */
  record Missing(String name, List<? extends TypeMirror> arguments) {
    static Missing of(DeclaredType type) {
      return new Missing(
          ((TypeElement) type.asElement()).getQualifiedName().toString(), type.getTypeArguments());
    }
  }

  static SourceTrees of(ProcessingEnvironment environment) {
    try {
      return new JavacTrees(environment);
    } catch (IllegalArgumentException | LinkageError notJavac) {
      return new EclipseTrees();
    }
  }

  /**
   * Whether the type is known to have been read from source, perhaps one that the compiler found by
   * itself.
   */
  default boolean exists(TypeElement type) {
    return false;
  }

  /** Returns the imports as written, such as {@code java.util.*}, if they can be known. */
  Optional<Set<String>> importsOf(TypeElement type);

  /** Returns the unresolved types with arguments in a variable's type, in the order of the text. */
  default List<Missing> missingGenericsIn(Element variable) {
    return List.of();
  }

  /**
   * Returns the text of the class in a type's {@code @ActionGroup}, if its element may not have it.
   */
  default String parentWrittenOn(TypeElement type) {
    return "";
  }

  /** Returns the text of a {@code permits} clause's types, if its element may leave some out. */
  default Set<String> hiddenPermitsOf(TypeElement type) {
    return Set.of();
  }

  /** Whether a type is known to have been read from a class file. */
  default boolean isAbsent(TypeElement type) {
    return false;
  }

  /** Whether an annotation is named like one of ours, and was not found. */
  default boolean lacksAnImport(TypeElement type) {
    return false;
  }
}
