package dev.ductile.processor.purity;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * What the text of other classes tells. It is read before javac analyzes any class, since their
 * trees are later either not resolved yet or gone, depending on the order of the files.
 */
final class SourceFacts {
  /** What a method without parameters returns. */
  enum Getter {
    /** A field, as it is. */
    FIELD,
    /** Something else, which may be a copy. */
    COMPUTED,
    /** It is abstract, or in a class file. */
    UNSEEN
  }

  private final Symbols symbols;
  private final Set<Element> classes = new HashSet<>();
  private final Map<Element, Getter> getters = new HashMap<>();
  private final Set<Element> systemClocks = new HashSet<>();

  SourceFacts(Symbols symbols) {
    this.symbols = symbols;
  }

  void read(CompilationUnitTree unit) {
    for (Tree declaration : unit.getTypeDecls()) {
      read(new TreePath(new TreePath(unit), declaration));
    }
  }

  private void read(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof ClassTree type && symbols.elementAt(path) instanceof TypeElement element) {
      classes.add(element);
      for (Tree member : type.getMembers()) {
        read(new TreePath(path, member));
      }
    } else if (tree instanceof MethodTree method
        && method.getParameters().isEmpty()
        && symbols.elementAt(path) instanceof ExecutableElement element) {
      getters.put(element, classify(method.getBody()));
    } else if (tree instanceof VariableTree field
        && field.getInitializer() instanceof MethodInvocationTree call
        && Impurities.makesSystemClock(Syntax.nameIn(call.getMethodSelect()))
        && symbols.elementAt(path) instanceof VariableElement element
        && Impurities.isClock(element.asType())) {
      systemClocks.add(element);
    }
  }

  private static Getter classify(@Nullable BlockTree body) {
    if (body == null) {
      return Getter.UNSEEN;
    }
    if (body.getStatements().size() != 1
        || !(body.getStatements().get(0) instanceof ReturnTree only)) {
      return Getter.COMPUTED;
    }
    Tree result = only.getExpression();
    boolean isField =
        result instanceof IdentifierTree
            || (result instanceof MemberSelectTree select
                && Syntax.nameIn(select.getExpression()).equals("this"));
    return isField ? Getter.FIELD : Getter.COMPUTED;
  }

  Getter getter(ExecutableElement method) {
    Getter written = getters.get(method);
    if (written != null) {
      return written;
    }
    return classes.contains(Symbols.ownerOf(method)) && Symbols.isComponentAccessor(method)
        ? Getter.FIELD
        : Getter.UNSEEN;
  }

  boolean isSystemClock(Element field) {
    return systemClocks.contains(field);
  }
}
