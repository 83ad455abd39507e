package dev.ductile.processor.purity;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Checks a top-level class when javac has analyzed it, which is before it rewrites the trees. */
final class HandlerListener implements TaskListener {
  private final Symbols symbols;
  private final SourceFacts facts;
  private final Set<CompilationUnitTree> unread = new LinkedHashSet<>();

  HandlerListener(JavacTask task) {
    symbols = new Symbols(Trees.instance(task), task.getElements());
    facts = new SourceFacts(symbols);
  }

  @Override
  public void started(TaskEvent event) {
    while (event.getKind() == TaskEvent.Kind.ANALYZE && !unread.isEmpty()) {
      // Reading can make javac enter another file.
      List<CompilationUnitTree> units = new ArrayList<>(unread);
      unread.clear();
      for (CompilationUnitTree unit : units) {
        facts.read(unit);
      }
    }
  }

  @Override
  public void finished(TaskEvent event) {
    CompilationUnitTree unit = event.getCompilationUnit();
    if (event.getKind() == TaskEvent.Kind.ENTER) {
      unread.add(unit);
    } else if (event.getKind() == TaskEvent.Kind.ANALYZE && unit != null) {
      for (Tree declaration : unit.getTypeDecls()) {
        TreePath path = new TreePath(new TreePath(unit), declaration);
        if (declaration instanceof ClassTree
            && symbols.elementAt(path) instanceof TypeElement type
            && type.equals(event.getTypeElement())) {
          check(new TopLevelClass(path, symbols));
        }
      }
    }
  }

  private void check(TopLevelClass type) {
    Set<Tree> reported = new HashSet<>();
    for (ExecutableElement handler : type.handlers()) {
      TreePath body = type.declarationOf(handler);
      if (body == null || symbols.isSuppressed(body)) {
        continue;
      }
      Findings findings = new Findings(symbols, handler, reported);
      try {
        new Inspection(symbols, facts, type, findings).check(handler, body);
      } catch (RuntimeException | StackOverflowError failure) {
        // An optional check must not break a build.
        findings.notChecked(body, failure);
      }
    }
  }
}
