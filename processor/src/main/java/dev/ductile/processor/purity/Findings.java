package dev.ductile.processor.purity;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.ductile.processor.messages.PurityMessages;
import dev.ductile.processor.messages.PurityMessages.Impurity;
import dev.ductile.processor.purity.Shared.Certainty;
import dev.ductile.processor.purity.Shared.Root;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.tools.Diagnostic.Kind;

/** Reports what one handler does wrong. */
final class Findings {
  private final Symbols symbols;
  private final ExecutableElement handler;
  private final Set<Tree> reported;
  private int silences;

  /** Takes the places that were reported for other handlers, which can share a helper. */
  Findings(Symbols symbols, ExecutableElement handler, Set<Tree> reported) {
    this.symbols = symbols;
    this.handler = handler;
    this.reported = reported;
  }

  void silence() {
    silences++;
  }

  void resume() {
    silences--;
  }

  boolean isSilent() {
    return silences > 0;
  }

  void impure(TreePath place, String culprit, Impurity impurity) {
    warn(place, PurityMessages.impure(culprit, impurity, handlerName()));
  }

  /** Reports a call that changes an object, if that is shared. */
  void changed(Call call, Value target) {
    if (target instanceof Shared shared
        && (shared.certainty() == Certainty.CERTAIN || call.dropsResult())) {
      changed(call.place(), call.text(), shared);
    }
  }

  void changed(TreePath place, String culprit, Shared target) {
    if (target.certainty() == Certainty.DOUBTFUL) {
      return;
    }
    Element field = target.staticField();
    String message;
    if (field != null) {
      message = PurityMessages.changedStatic(culprit, Symbols.nameOf(field), handlerName());
    } else if (target.root() == Root.ACTION) {
      message = PurityMessages.mutatedAction(culprit, handlerName());
    } else if (target.root() == Root.DRAFT_ELEMENT) {
      message = PurityMessages.lostUpdate(culprit, handlerName());
    } else {
      message = PurityMessages.mutatedState(culprit, handlerName());
    }
    warn(place, message);
  }

  void notChecked(TreePath place, Throwable cause) {
    print(Kind.NOTE, place, PurityMessages.notChecked(handlerName(), cause));
  }

  private void warn(TreePath place, String message) {
    if (!isSilent() && !symbols.isSuppressed(place) && reported.add(place.getLeaf())) {
      print(Kind.WARNING, place, message);
    }
  }

  private void print(Kind kind, TreePath place, String message) {
    symbols.trees.printMessage(kind, message, place.getLeaf(), place.getCompilationUnit());
  }

  /** Handlers often share a name, so this adds the action: {@code on(Start)}. */
  private String handlerName() {
    List<? extends VariableElement> parameters = handler.getParameters();
    int index = Symbols.isStatic(handler) ? 1 : 0;
    String action = index < parameters.size() ? Symbols.nameOf(parameters.get(index).asType()) : "";
    return Symbols.nameOf(handler) + "(" + action.substring(action.lastIndexOf('.') + 1) + ")";
  }
}
