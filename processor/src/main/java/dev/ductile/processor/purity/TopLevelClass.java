package dev.ductile.processor.purity;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** The methods of one top-level class and of the classes nested in it. */
final class TopLevelClass {
  private final Symbols symbols;
  private final Map<Element, TreePath> methods = new HashMap<>();
  private final List<ExecutableElement> handlers = new ArrayList<>();

  TopLevelClass(TreePath path, Symbols symbols) {
    this.symbols = symbols;
    index(path);
  }

  private void index(TreePath path) {
    if (path.getLeaf() instanceof ClassTree type) {
      for (Tree member : type.getMembers()) {
        index(new TreePath(path, member));
      }
    } else if (path.getLeaf() instanceof MethodTree method
        && method.getBody() != null
        && symbols.elementAt(path) instanceof ExecutableElement element
        // Lombok's methods have no lines to report on. They are judged like another class's.
        && !Symbols.isMarked(element, "lombok.Generated")) {
      methods.put(element, path);
      if (Symbols.isMarked(element, "dev.ductile.Reduces")
          || Symbols.isMarked(element, "dev.ductile.Action")) {
        handlers.add(element);
      }
    }
  }

  List<ExecutableElement> handlers() {
    return handlers;
  }

  /** Returns null for a method that has no body here. */
  @Nullable TreePath declarationOf(ExecutableElement method) {
    return methods.get(method);
  }
}
