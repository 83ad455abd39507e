package dev.ductile.processor.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** The names of what this compilation compiles, gathered over its rounds. */
public final class Sources {
  final Set<String> types = new TreeSet<>();
  final Set<String> modules = new HashSet<>();

  public void add(RoundEnvironment round, Elements elements) {
    for (TypeElement root : ElementFilter.typesIn(round.getRootElements())) {
      types.add(root.getQualifiedName().toString());
      ModuleElement module = elements.getModuleOf(root);
      if (module != null) {
        modules.add(module.getQualifiedName().toString());
      }
    }
  }

  /** Returns the top-level types as this round has them. */
  public List<TypeElement> elements(Elements elements) {
    List<TypeElement> found = new ArrayList<>();
    for (String name : types) {
      TypeElement type = elements.getTypeElement(name);
      // Two modules of one compilation can declare the same name.
      if (type != null) {
        found.add(type);
      }
    }
    return found;
  }
}
