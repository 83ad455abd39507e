package dev.ductile.processor.purity;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ductile.processor.purity.Shared.Root;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The check of one handler: it enters the bodies that the handler runs, with their arguments. */
final class Inspection {
  /** Helpers that call each other many times would otherwise take exponential time. */
  private static final int MOST_VISITS = 32;

  final Symbols symbols;
  final SourceFacts facts;
  final Findings findings;
  final Calls calls = new Calls(this);
  private final TopLevelClass topLevel;
  private final Set<Tree> running = new HashSet<>();
  private final Map<Tree, Integer> visits = new HashMap<>();
  private final Map<Tree, Integer> silentVisits = new HashMap<>();
  private final Deque<Closure> closures = new ArrayDeque<>();

  Inspection(Symbols symbols, SourceFacts facts, TopLevelClass topLevel, Findings findings) {
    this.symbols = symbols;
    this.facts = facts;
    this.topLevel = topLevel;
    this.findings = findings;
  }

  void check(ExecutableElement handler, TreePath declaration) {
    Value state = Shared.of(Root.STATE);
    List<Value> arguments =
        new ArrayList<>(
            Collections.nCopies(handler.getParameters().size(), Shared.of(Root.ACTION)));
    if (Symbols.isStatic(handler) && !handler.getParameters().isEmpty()) {
      boolean takesDraft = handler.getReturnType().getKind() == TypeKind.VOID;
      TypeMirror first = handler.getParameters().get(0).asType();
      arguments.set(0, takesDraft ? DraftCalls.draftOf(first, state) : state);
    }
    follow(new Call(declaration, handler, state, arguments, false));
    while (!closures.isEmpty()) {
      Closure closure = closures.remove();
      if (!visits.containsKey(closure.path().getLeaf())) {
        apply(closure, List.of());
      }
    }
  }

  /** Keeps a closure, so that it is read in the end if nothing was seen to call it. */
  Closure keep(Closure closure) {
    if (!findings.isSilent()) {
      closures.add(closure);
    }
    return closure;
  }

  private boolean enter(Tree body) {
    Map<Tree, Integer> counts = findings.isSilent() ? silentVisits : visits;
    int count = counts.getOrDefault(body, 0);
    counts.put(body, count + 1);
    return count < MOST_VISITS && running.add(body);
  }

  /** Reads a method of the handler's top-level class. Returns its result, or null for any other. */
  @Nullable Value follow(Call call) {
    TreePath declaration = topLevel.declarationOf(call.method());
    if (declaration == null || !enter(declaration.getLeaf())) {
      return null;
    }
    boolean suppressed = symbols.isSuppressed(declaration);
    if (suppressed) {
      findings.silence();
    }
    Variables variables = new Variables();
    variables.set(call.owner(), call.receiver());
    for (int i = 0; i < call.arity(); i++) {
      boolean isRest = call.spreads() && i == call.arity() - 1;
      variables.set(
          call.method().getParameters().get(i),
          isRest ? Containers.holdingArguments(call, i) : call.argument(i));
    }
    MethodTree method = (MethodTree) declaration.getLeaf();
    if (call.isConstructor()) {
      readInitializers(declaration.getParentPath(), variables);
    }
    BodyReader reader = new BodyReader(this, variables);
    Value result = reader.read(new TreePath(declaration, method.getBody()));
    if (call.isConstructor() && call.receiver() instanceof Owned created) {
      assignComponents(call, created, reader.variables);
    }
    if (suppressed) {
      findings.resume();
    }
    running.remove(method);
    return result;
  }

  private void readInitializers(TreePath type, Variables variables) {
    for (Tree member : ((ClassTree) type.getLeaf()).getMembers()) {
      TreePath path = new TreePath(type, member);
      if (member instanceof BlockTree block && !block.isStatic()) {
        new BodyReader(this, variables.copy()).read(path);
      } else if (member instanceof VariableTree field
          && field.getInitializer() != null
          && symbols.elementAt(path) instanceof VariableElement element
          && !Symbols.isStatic(element)) {
        Value value =
            new BodyReader(this, variables.copy()).read(new TreePath(path, field.getInitializer()));
        if (variables.get(Symbols.ownerOf(element)) instanceof Owned created) {
          created.setField(Symbols.nameOf(element), value);
        }
      }
    }
  }

  /** A compact constructor ends with assignments that are not in its tree yet. */
  private static void assignComponents(Call call, Owned created, Variables atEnd) {
    if (call.owner().getKind() == ElementKind.RECORD) {
      for (VariableElement parameter : call.method().getParameters()) {
        if (!created.hasField(Symbols.nameOf(parameter))) {
          created.setField(Symbols.nameOf(parameter), atEnd.get(parameter));
        }
      }
    }
  }

  /** Calls a function, if it is a closure. Arguments that are left out are unknown. */
  Value apply(Value function, List<Value> arguments) {
    if (!(function instanceof Closure closure)) {
      for (Value argument : arguments) {
        argument.escape();
      }
      return Value.Blank.UNKNOWN;
    }
    if (!findings.isSilent()) {
      // It can run many times, so first learn what one run leaves for the next.
      findings.silence();
      run(closure, arguments);
      findings.resume();
    }
    return run(closure, arguments);
  }

  private Value run(Closure closure, List<Value> arguments) {
    Tree tree = closure.path().getLeaf();
    if (!enter(tree)) {
      return Value.Blank.UNKNOWN;
    }
    Value result =
        tree instanceof LambdaExpressionTree lambda
            ? runLambda(closure, lambda, arguments)
            : runReference(closure, arguments);
    running.remove(tree);
    return result;
  }

  private Value runLambda(Closure closure, LambdaExpressionTree lambda, List<Value> arguments) {
    Variables variables = closure.captured().copy();
    for (int i = 0; i < lambda.getParameters().size() && i < arguments.size(); i++) {
      TreePath parameter = new TreePath(closure.path(), lambda.getParameters().get(i));
      variables.set(symbols.elementAt(parameter), arguments.get(i));
    }
    return new BodyReader(this, variables).read(new TreePath(closure.path(), lambda.getBody()));
  }

  private Value runReference(Closure closure, List<Value> arguments) {
    if (!(symbols.elementAt(closure.path()) instanceof ExecutableElement method)) {
      return Value.Blank.UNKNOWN;
    }
    Value receiver = closure.receiver();
    List<Value> rest = arguments;
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      return calls.construct(closure.path(), method, arguments, method.isVarArgs());
    }
    if (receiver == null && !Symbols.isStatic(method) && !arguments.isEmpty()) {
      receiver = arguments.get(0);
      rest = arguments.subList(1, arguments.size());
    }
    receiver = receiver == null ? Value.Blank.UNKNOWN : receiver;
    return calls.resultOf(new Call(closure.path(), method, receiver, rest, false));
  }
}
