package dev.ductile.processor.read;

import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** The names of what this compilation compiles, gathered over its rounds. */
public final class Sources {
  final Set<String> types = new HashSet<>();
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
}
