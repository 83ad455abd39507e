package dev.ductile.processor.read;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * The Eclipse compiler's trees. It has no API for them, so this reads public fields by name. With
 * any other compiler, or fields that have moved, it knows nothing.
 */
final class EclipseTrees implements SourceTrees {
  @Override
  public Optional<Set<String>> importsOf(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer
        ? importsOf(outer)
        : textsAt(type, "_binding", "scope", "parent", "referenceContext", "imports");
  }

  @Override
  public Set<String> hiddenPermitsOf(TypeElement type) {
    return textsAt(type, "_binding", "scope", "referenceContext", "permittedTypes")
        .orElse(Set.of());
  }

  /** Returns the source text of each tree in the array that a path of fields leads to. */
  private static Optional<Set<String>> textsAt(Object start, String... fields) {
    Object value = start;
    try {
      for (String field : fields) {
        if (value == null) {
          return Optional.empty();
        }
        value = value.getClass().getField(field).get(value);
      }
    } catch (ReflectiveOperationException | RuntimeException unknown) {
      return Optional.empty();
    }
    Set<String> texts = new LinkedHashSet<>();
    for (Object tree : value instanceof Object[] trees ? trees : new Object[0]) {
      texts.add(tree.toString());
    }
    return Optional.of(texts);
  }
}
