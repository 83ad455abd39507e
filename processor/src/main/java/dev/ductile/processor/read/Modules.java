package dev.ductile.processor.read;

import java.util.Set;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Answers what the module system lets this compilation see and show. */
final class Modules {
  private final Elements elements;
  private final Set<String> sourceModules;

  Modules(Elements elements, Set<String> sourceModules) {
    this.elements = elements;
    this.sourceModules = sourceModules;
  }

  /** Whether the type's module is being compiled, or exports its package to one that is. */
  boolean isVisible(TypeElement type) {
    ModuleElement module = elements.getModuleOf(type);
    if (module == null
        || module.isUnnamed()
        || sourceModules.contains(module.getQualifiedName().toString())
        || elements.isAutomaticModule(module)) {
      return true;
    }
    ModuleElement.ExportsDirective export = exportOf(type);
    return export != null
        && (export.getTargetModules() == null
            || export.getTargetModules().stream()
                .anyMatch(target -> sourceModules.contains(target.getQualifiedName().toString())));
  }

  boolean isExportedToAll(TypeElement type) {
    ModuleElement.ExportsDirective export = exportOf(type);
    return export != null && export.getTargetModules() == null;
  }

  private ModuleElement.@Nullable ExportsDirective exportOf(TypeElement type) {
    ModuleElement module = elements.getModuleOf(type);
    if (module != null && !module.isUnnamed()) {
      for (var export : ElementFilter.exportsIn(module.getDirectives())) {
        if (export.getPackage().equals(elements.getPackageOf(type))) {
          return export;
        }
      }
    }
    return null;
  }
}
