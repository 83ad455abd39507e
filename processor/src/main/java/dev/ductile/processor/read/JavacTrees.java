package dev.ductile.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** javac's trees. */
final class JavacTrees implements SourceTrees {
  private final Trees trees;
  private final Map<TypeElement, Optional<Set<String>>> imports = new HashMap<>();

  /** Throws {@link IllegalArgumentException} for another compiler. */
  JavacTrees(ProcessingEnvironment environment) {
    trees = Trees.instance(unwrapped(environment));
  }

  /** Gradle and IntelliJ wrap javac's environment, and the tree API takes only the real one. */
  private static ProcessingEnvironment unwrapped(ProcessingEnvironment environment) {
    Class<?> wrapper = environment.getClass();
    try {
      if (Memos.areNeeded(environment)) {
        Field delegate = wrapper.getDeclaredField("delegate");
        delegate.setAccessible(true);
        return (ProcessingEnvironment) delegate.get(environment);
      } else if (Proxy.isProxyClass(wrapper)
          && Class.forName("org.jetbrains.jps.javac.APIWrappers", true, wrapper.getClassLoader())
                  .getMethod("unwrap", Class.class, Object.class)
                  .invoke(null, ProcessingEnvironment.class, environment)
              instanceof ProcessingEnvironment real) {
        return real;
      }
    } catch (ReflectiveOperationException | RuntimeException anotherVersion) {
      // Then there are no trees.
    }
    return environment;
  }

  @Override
  public boolean exists(TypeElement type) {
    return trees.getPath(type) != null;
  }

  @Override
  public boolean isAbsent(TypeElement type) {
    return !exists(type);
  }

  @Override
  public String parentWrittenOn(TypeElement type) {
    ClassTree tree = trees.getTree(type);
    Matcher parent =
        Pattern.compile("ActionGroup\\(.*\\bparent = ([^\\s,]+)\\.class")
            .matcher(tree == null ? "" : tree.getModifiers().toString());
    return parent.find() ? parent.group(1) : "";
  }

  @Override
  public Optional<Set<String>> importsOf(TypeElement type) {
    return imports.computeIfAbsent(
        type, key -> Optional.ofNullable(trees.getPath(key)).map(JavacTrees::importsOf));
  }

  private static Set<String> importsOf(TreePath path) {
    Set<String> found = new LinkedHashSet<>();
    for (ImportTree tree : path.getCompilationUnit().getImports()) {
      // From the whole text, since the method for the name changed its type with JDK 21.
      found.add(tree.toString().replaceAll("^import\\s+(static\\s)?|[;\\s]", ""));
    }
    return found;
  }

  @Override
  public List<Missing> missingGenericsIn(Element variable) {
    List<Missing> found = new ArrayList<>();
    TreePath path = trees.getPath(variable);
    if (path != null) {
      new TreePathScanner<@Nullable Void, @Nullable Void>() {
        @Override
        public @Nullable Void visitParameterizedType(
            ParameterizedTypeTree tree, @Nullable Void unused) {
          if (typeOf(tree.getType()) instanceof DeclaredType type
              && type.getKind() == TypeKind.ERROR) {
            List<TypeMirror> arguments =
                tree.getTypeArguments().stream().map(this::typeOf).toList();
            found.add(new Missing(Missing.of(type).name(), arguments));
          }
          return super.visitParameterizedType(tree, null);
        }

        private TypeMirror typeOf(Tree child) {
          return trees.getTypeMirror(new TreePath(getCurrentPath(), child));
        }
      }.scan(path, null);
    }
    return found;
  }

  /** The compiler drops an annotation that it cannot resolve, so only the tree has it. */
  @Override
  public boolean lacksAnImport(TypeElement type) {
    TreePath path = trees.getPath(type);
    if (path == null) {
      return false;
    }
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
}
