package dev.ductile.processor.read;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Facts about source files that only javac's tree API has. They polish messages and silence a lint
 * warning, so other compilers, and build tools that wrap javac, do without them.
 */
final class SourceFiles {
  private final ProcessingEnvironment environment;

  SourceFiles(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** Returns the non-static imports as written, such as {@code java.util.*}. */
  Optional<Set<String>> imports(TypeElement type) {
    CompilationUnitTree unit = unitOf(type);
    if (unit == null) {
      return Optional.empty();
    }
    Set<String> imports = new HashSet<>();
    for (ImportTree tree : unit.getImports()) {
      if (!tree.isStatic()) {
        imports.add(tree.toString().replaceAll("^import\\s+|[;\\s]", ""));
      }
    }
    return Optional.of(imports);
  }

  /** Whether a top-level type is declared in a file that is named after another. */
  boolean isAuxiliary(TypeElement type) {
    CompilationUnitTree unit = unitOf(type);
    return unit != null
        && !unit.getSourceFile()
            .isNameCompatible(type.getSimpleName().toString(), JavaFileObject.Kind.SOURCE);
  }

  private @Nullable CompilationUnitTree unitOf(TypeElement type) {
    try {
      TreePath path = Trees.instance(environment).getPath(type);
      return path == null ? null : path.getCompilationUnit();
    } catch (IllegalArgumentException | LinkageError notJavac) {
      return null;
    }
  }
}
