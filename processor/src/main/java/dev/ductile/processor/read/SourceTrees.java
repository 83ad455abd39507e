package dev.ductile.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Reads what only javac's tree API has. That only sharpens messages and order, so other compilers
 * do without.
 */
final class SourceTrees {
  private SourceTrees() {}

  private static @Nullable TreePath pathOf(TypeElement type, ProcessingEnvironment environment) {
    try {
      return Trees.instance(unwrapped(environment)).getPath(type);
    } catch (IllegalArgumentException | LinkageError notJavac) {
      return null;
    }
  }

  /** Whether the compiler read the type from source, perhaps one that it found by itself. */
  static boolean exists(TypeElement type, ProcessingEnvironment environment) {
    return pathOf(type, environment) != null;
  }

  /** Returns the non-static imports as written, such as {@code java.util.*}. */
  static Optional<Set<String>> importsOf(TypeElement type, ProcessingEnvironment environment) {
    TreePath path = pathOf(type, environment);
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

  /** The compiler drops an annotation that it cannot resolve, so only the tree has it. */
  static boolean lacksAnImport(TypeElement type, ProcessingEnvironment environment) {
    TreePath path = pathOf(type, environment);
    if (path == null) {
      return false;
    }
    Trees trees = Trees.instance(unwrapped(environment));
    var scanner =
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
          boolean found;

          @Override
          public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
            if (tree.getAnnotationType() instanceof IdentifierTree name
                && Mirrors.isNamedLikeOurs(name.toString())) {
              TypeMirror meant = trees.getTypeMirror(new TreePath(getCurrentPath(), name));
              found |= meant != null && meant.getKind() == TypeKind.ERROR;
            }
            return null;
          }

          /** Bodies are not resolved yet. */
          @Override
          public @Nullable Void visitBlock(BlockTree tree, @Nullable Void unused) {
            return null;
          }
        };
    scanner.scan(path, null);
    return scanner.found;
  }

  /** Gradle wraps javac's environment, and the tree API takes only the real one. */
  private static ProcessingEnvironment unwrapped(ProcessingEnvironment environment) {
    try {
      if (Memos.areNeeded(environment)) {
        Field delegate = environment.getClass().getDeclaredField("delegate");
        delegate.setAccessible(true);
        return (ProcessingEnvironment) delegate.get(environment);
      }
    } catch (ReflectiveOperationException | RuntimeException anotherVersion) {
      // Then there are no trees, as with other compilers.
    }
    return environment;
  }
}
