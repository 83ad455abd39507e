package dev.ductile.processor.purity;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the statements of one body, and tracks its variables through branches and loops. */
abstract class FlowReader extends TreePathScanner<Value, Value> {
  static final Value UNKNOWN = Value.Blank.UNKNOWN;

  final Inspection inspection;
  final Symbols symbols;
  Variables variables;
  private Value returned = Value.Blank.NOTHING;
  private Value yielded = Value.Blank.NOTHING;

  /**
   * The ends of the statements around the current one. A jump counts for all of them, which can
   * only hide a finding.
   */
  private final Deque<Variables> exits = new ArrayDeque<>();

  private final Deque<Variables> catches = new ArrayDeque<>();

  FlowReader(Inspection inspection, Variables variables) {
    this.inspection = inspection;
    this.symbols = inspection.symbols;
    this.variables = variables;
  }

  /** Returns the value of an expression, or what a block returns. */
  Value read(TreePath body) {
    Value value = scan(body, UNKNOWN);
    return body.getLeaf() instanceof BlockTree ? returned : value == null ? UNKNOWN : value;
  }

  /** Reads a child of the current tree. The scanner's parameter is what a pattern would match. */
  Value valueOf(@Nullable Tree tree) {
    Value value = scan(tree, UNKNOWN);
    return value == null ? UNKNOWN : value;
  }

  @Override
  public Value reduce(@Nullable Value first, @Nullable Value second) {
    return UNKNOWN;
  }

  @Nullable Element elementOf(Tree child) {
    return symbols.elementAt(new TreePath(getCurrentPath(), child));
  }

  void assign(@Nullable Element variable, Value value) {
    variables.set(variable, value);
    for (Variables atCatch : catches) {
      atCatch.merge(variables);
    }
  }

  @Override
  public Value visitVariable(VariableTree tree, Value unused) {
    Tree initializer = tree.getInitializer();
    Value value = initializer == null ? Value.Blank.NOTHING : valueOf(initializer);
    variables.set(symbols.elementAt(getCurrentPath()), value);
    return UNKNOWN;
  }

  /** Reads two alternatives, and returns the value of the whole. */
  private Value branch(ExpressionTree condition, Tree ifTrue, @Nullable Tree ifFalse) {
    valueOf(condition);
    Variables other = variables.copy();
    Value first = valueOf(ifTrue);
    Variables afterTrue = variables;
    variables = other;
    Value second = valueOf(ifFalse);
    IdentifierTree tested = Syntax.comparedToNull(condition);
    if (tested != null) {
      // A default for null does not make the variable a copy where it was not null.
      boolean trueIfSet = Syntax.unwrapped(condition).getKind() == Tree.Kind.NOT_EQUAL_TO;
      Element variable = elementOf(tested);
      if ((trueIfSet ? afterTrue : variables).get(variable) instanceof Shared shared) {
        variables.merge(afterTrue);
        variables.set(variable, shared);
        boolean givesIt =
            (trueIfSet ? ifTrue : ifFalse) instanceof IdentifierTree result
                && result.getName().equals(tested.getName());
        return givesIt ? shared : Value.either(first, second);
      }
    }
    variables.merge(afterTrue);
    return Value.either(first, second);
  }

  @Override
  public Value visitIf(IfTree tree, Value unused) {
    return branch(tree.getCondition(), tree.getThenStatement(), tree.getElseStatement());
  }

  @Override
  public Value visitConditionalExpression(ConditionalExpressionTree tree, Value unused) {
    return branch(tree.getCondition(), tree.getTrueExpression(), tree.getFalseExpression());
  }

  private Value loop(@Nullable Tree before, Tree body, List<? extends Tree> after) {
    Variables exit = variables.copy();
    exits.push(exit);
    if (!inspection.findings.isSilent()) {
      // A later turn sees what an earlier one assigned.
      inspection.findings.silence();
      turn(before, body, after, exit);
      inspection.findings.resume();
    }
    turn(before, body, after, exit);
    exits.pop();
    return UNKNOWN;
  }

  private void turn(@Nullable Tree before, Tree body, List<? extends Tree> after, Variables exit) {
    valueOf(before);
    exit.merge(variables);
    valueOf(body);
    variables.merge(exit);
    scan(after, UNKNOWN);
    exit.merge(variables);
  }

  @Override
  public Value visitWhileLoop(WhileLoopTree tree, Value unused) {
    return loop(tree.getCondition(), tree.getStatement(), List.of());
  }

  @Override
  public Value visitDoWhileLoop(DoWhileLoopTree tree, Value unused) {
    return loop(null, tree.getStatement(), List.of(tree.getCondition()));
  }

  @Override
  public Value visitForLoop(ForLoopTree tree, Value unused) {
    scan(tree.getInitializer(), UNKNOWN);
    return loop(tree.getCondition(), tree.getStatement(), tree.getUpdate());
  }

  @Override
  public Value visitEnhancedForLoop(EnhancedForLoopTree tree, Value unused) {
    Value elements = valueOf(tree.getExpression());
    TypeMirror type =
        symbols.trees.getTypeMirror(new TreePath(getCurrentPath(), tree.getExpression()));
    // A user's own Iterable can hand out copies.
    boolean isPlain =
        type instanceof ArrayType
            || (type instanceof DeclaredType declared
                && declared.asElement() instanceof TypeElement named
                && symbols.supertypesOf(named).containsKey("java.util.Collection"));
    variables.set(elementOf(tree.getVariable()), isPlain ? elements.content() : UNKNOWN);
    return loop(null, tree.getStatement(), List.of());
  }

  @Override
  public Value visitLabeledStatement(LabeledStatementTree tree, Value unused) {
    exits.push(Variables.unreachable());
    valueOf(tree.getStatement());
    variables.merge(exits.pop());
    return UNKNOWN;
  }

  private void choose(Tree selector, List<? extends CaseTree> cases) {
    Value subject = valueOf(selector);
    Variables entry = variables.copy();
    exits.push(variables);
    variables = Variables.unreachable();
    for (CaseTree each : cases) {
      variables.merge(entry);
      scan(each, subject);
    }
    variables.merge(exits.pop());
  }

  @Override
  public Value visitSwitch(SwitchTree tree, Value unused) {
    choose(tree.getExpression(), tree.getCases());
    return UNKNOWN;
  }

  @Override
  public Value visitSwitchExpression(SwitchExpressionTree tree, Value unused) {
    Value outer = yielded;
    yielded = Value.Blank.NOTHING;
    choose(tree.getExpression(), tree.getCases());
    Value result = yielded;
    yielded = outer;
    return result;
  }

  @Override
  public Value visitCase(CaseTree tree, Value subject) {
    for (Tree child : Syntax.childrenOf(tree)) {
      if (child instanceof ExpressionTree && child.equals(tree.getBody())) {
        Value value = valueOf(child);
        yielded = Value.either(yielded, value);
      } else {
        scan(child, subject);
      }
    }
    return tree.getCaseKind() == CaseTree.CaseKind.RULE ? jump() : UNKNOWN;
  }

  @Override
  public Value visitTry(TryTree tree, Value unused) {
    Variables anywhere = variables.copy();
    catches.push(anywhere);
    scan(tree.getResources(), UNKNOWN);
    valueOf(tree.getBlock());
    Variables end = variables;
    for (CatchTree each : tree.getCatches()) {
      variables = anywhere.copy();
      valueOf(each.getBlock());
      end.merge(variables);
    }
    catches.pop();
    variables = end;
    if (tree.getFinallyBlock() != null) {
      variables.merge(anywhere);
      valueOf(tree.getFinallyBlock());
    }
    return UNKNOWN;
  }

  private Value jump() {
    for (Variables exit : exits) {
      exit.merge(variables);
    }
    return leave();
  }

  private Value leave() {
    variables = Variables.unreachable();
    return UNKNOWN;
  }

  @Override
  public Value visitBreak(BreakTree tree, Value unused) {
    return jump();
  }

  @Override
  public Value visitContinue(ContinueTree tree, Value unused) {
    return jump();
  }

  @Override
  public Value visitYield(YieldTree tree, Value unused) {
    Value value = valueOf(tree.getValue());
    yielded = Value.either(yielded, value);
    return jump();
  }

  @Override
  public Value visitReturn(ReturnTree tree, Value unused) {
    Value value = valueOf(tree.getExpression());
    returned = Value.either(returned, value);
    return leave();
  }

  @Override
  public Value visitThrow(ThrowTree tree, Value unused) {
    valueOf(tree.getExpression());
    return leave();
  }
}
