package dev.ductile.processor.read;

import dev.ductile.processor.model.TypeName;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Finds the types that have Ductile's annotations. */
final class Discovery {
  private Discovery() {}

  /**
   * Returns those among the elements, and inside them, that are marked or have members that are.
   */
  static List<TypeName> annotatedAmong(Iterable<? extends Element> elements, Names names) {
    List<TypeName> found = new ArrayList<>();
    for (TypeElement type : ElementFilter.typesIn(elements)) {
      if (Mirrors.has(type, Mirrors.GENERATED)) {
        continue;
      }
      if (Mirrors.has(type, Mirrors.ACTION)
          || Mirrors.has(type, Mirrors.ACTION_GROUP)
          || Mirrors.has(type, Mirrors.DRAFTABLE)
          || OwnerReader.isOwner(type)
          || !new GroupReader(names, type).misplaced().isEmpty()) {
        found.add(names.of(type));
      }
      found.addAll(annotatedAmong(type.getEnclosedElements(), names));
    }
    return found;
  }

  static List<TypeName> ownersAmong(Iterable<? extends Element> elements, Names names) {
    List<TypeName> found = annotatedAmong(elements, names);
    found.removeIf(name -> !OwnerReader.isOwner(names.element(name)));
    return found;
  }
}
