package dev.ductile.processor.read;

import com.sun.source.tree.ImportTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/**
 * Reads a file's imports, which only javac's tree API has. They only shorten the names in an error
 * message, so other compilers, and build tools that wrap javac, do without.
 */
final class Imports {
  private Imports() {}

  /** Returns the non-static imports as written, such as {@code java.util.*}. */
  static Optional<Set<String>> of(TypeElement type, ProcessingEnvironment environment) {
    TreePath path;
    try {
      path = Trees.instance(environment).getPath(type);
    } catch (IllegalArgumentException | LinkageError notJavac) {
      return Optional.empty();
    }
    if (path == null) {
      return Optional.empty();
    }
    Set<String> imports = new HashSet<>();
    for (ImportTree tree : path.getCompilationUnit().getImports()) {
      if (!tree.isStatic()) {
        imports.add(tree.toString().replaceAll("^import\\s+|[;\\s]", ""));
      }
    }
    return Optional.of(imports);
  }
}
