package dev.ductile.processor.purity;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PatternTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import dev.ductile.processor.messages.PurityMessages;
import dev.ductile.processor.messages.PurityMessages.Impurity;
import dev.ductile.processor.purity.Shared.Certainty;
import dev.ductile.processor.purity.Shared.Root;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the expressions and patterns of one body. */
final class BodyReader extends FlowReader {
  BodyReader(Inspection inspection, Variables variables) {
    super(inspection, variables);
  }

  @Override
  public Value visitLiteral(LiteralTree tree, Value unused) {
    return tree.getKind() == Tree.Kind.NULL_LITERAL ? Value.Blank.NOTHING : UNKNOWN;
  }

  @Override
  public Value visitParenthesized(ParenthesizedTree tree, Value unused) {
    return valueOf(tree.getExpression());
  }

  @Override
  public Value visitTypeCast(TypeCastTree tree, Value unused) {
    return valueOf(tree.getExpression());
  }

  @Override
  public Value visitIdentifier(IdentifierTree tree, Value unused) {
    if (!(symbols.elementAt(getCurrentPath()) instanceof VariableElement variable)) {
      return UNKNOWN;
    }
    return variable.getKind().isField() ? fieldOf(tree, variable) : variables.get(variable);
  }

  @Override
  public Value visitMemberSelect(MemberSelectTree tree, Value unused) {
    return symbols.elementAt(getCurrentPath()) instanceof VariableElement field
        ? fieldOf(tree, field)
        : UNKNOWN;
  }

  private Value fieldOf(ExpressionTree tree, VariableElement field) {
    String name = Symbols.nameOf(field);
    if (name.equals("this") || name.equals("super")) {
      return variables.get(Symbols.ownerOf(field));
    }
    Value holder = receiverOf(tree, field);
    if (!Symbols.isStatic(field)) {
      return holder.field(name);
    }
    if (Impurities.isStandardInput(field)) {
      inspection.findings.impure(getCurrentPath(), tree.toString(), Impurity.ENVIRONMENT);
    }
    return new Shared(Root.STATIC_FIELD, field, Certainty.CERTAIN);
  }

  /** Returns the {@code x} of {@code x.member}, or the {@code this} that a bare name means. */
  private Value receiverOf(ExpressionTree name, Element member) {
    if (name instanceof MemberSelectTree select) {
      return valueOf(select.getExpression());
    }
    TypeElement owner = Symbols.ownerOf(member);
    for (TreePath path = getCurrentPath(); path != null; path = path.getParentPath()) {
      if (path.getLeaf() instanceof ClassTree
          && symbols.elementAt(path) instanceof TypeElement around
          && symbols.supertypesOf(around).containsValue(owner)) {
        return variables.get(around);
      }
    }
    return UNKNOWN;
  }

  @Override
  public Value visitArrayAccess(ArrayAccessTree tree, Value unused) {
    Value array = valueOf(tree.getExpression());
    valueOf(tree.getIndex());
    return array.content();
  }

  @Override
  public Value visitNewArray(NewArrayTree tree, Value unused) {
    scan(tree.getDimensions(), UNKNOWN);
    Owned array = Owned.holding(tree.getDimensions().size() > 1 ? UNKNOWN : Value.Blank.NOTHING);
    if (tree.getInitializers() != null) {
      for (Value element : valuesOf(tree.getInitializers())) {
        array.add(element);
      }
    }
    return array;
  }

  @Override
  public Value visitAssignment(AssignmentTree tree, Value unused) {
    return write(tree.getVariable(), valueOf(tree.getExpression()));
  }

  @Override
  public Value visitCompoundAssignment(CompoundAssignmentTree tree, Value unused) {
    valueOf(tree.getExpression());
    return write(tree.getVariable(), UNKNOWN);
  }

  @Override
  public Value visitUnary(UnaryTree tree, Value unused) {
    String kind = tree.getKind().name();
    if (kind.endsWith("_INCREMENT") || kind.endsWith("_DECREMENT")) {
      return write(tree.getExpression(), UNKNOWN);
    }
    valueOf(tree.getExpression());
    return UNKNOWN;
  }

  private Value write(ExpressionTree written, Value value) {
    ExpressionTree target = Syntax.unwrapped(written);
    if (target instanceof ArrayAccessTree access) {
      writeElement(access, value);
    } else if (elementOf(target) instanceof VariableElement variable) {
      if (variable.getKind().isField()) {
        writeField(target, variable, value);
      } else {
        assign(variable, value);
      }
    }
    return value;
  }

  private void writeElement(ArrayAccessTree access, Value value) {
    Value array = valueOf(access.getExpression());
    valueOf(access.getIndex());
    if (array instanceof Shared shared) {
      String culprit = PurityMessages.elementWrite(Syntax.quote(access.getExpression(), "here"));
      inspection.findings.changed(getCurrentPath(), culprit, shared);
    }
    Containers.store(array, value);
  }

  private void writeField(ExpressionTree target, VariableElement field, Value value) {
    String name = Symbols.nameOf(field);
    Value holder = receiverOf(target, field);
    if (Symbols.isStatic(field)) {
      holder = new Shared(Root.STATIC_FIELD, field, Certainty.CERTAIN);
    }
    if (holder instanceof Owned owned) {
      owned.setField(name, value);
      return;
    }
    value.escape();
    if (holder instanceof Shared shared && (Symbols.isStatic(field) || !fillsCache(name))) {
      String culprit = PurityMessages.fieldWrite(Syntax.quote(target, name));
      inspection.findings.changed(getCurrentPath(), culprit, shared);
    }
  }

  /** A getter may compute a field at its first call, as {@code String.hashCode} does. */
  private boolean fillsCache(String field) {
    for (Tree around : getCurrentPath()) {
      if (around instanceof MethodTree method) {
        return method.getParameters().isEmpty() && Syntax.isLazyAssignment(getCurrentPath(), field);
      }
    }
    return false;
  }

  private List<Value> valuesOf(List<? extends ExpressionTree> trees) {
    List<Value> values = new ArrayList<>();
    for (ExpressionTree tree : trees) {
      values.add(valueOf(tree));
    }
    return values;
  }

  private boolean spreads(ExecutableElement method, List<? extends ExpressionTree> arguments) {
    if (!method.isVarArgs() || arguments.size() != method.getParameters().size()) {
      return method.isVarArgs();
    }
    TreePath last = new TreePath(getCurrentPath(), arguments.get(arguments.size() - 1));
    TypeMirror rest = method.getParameters().get(arguments.size() - 1).asType();
    return !(symbols.trees.getTypeMirror(last) instanceof ArrayType given
        && rest instanceof ArrayType wanted
        && given.getComponentType().getKind().isPrimitive()
            == wanted.getComponentType().getKind().isPrimitive());
  }

  @Override
  public Value visitMethodInvocation(MethodInvocationTree tree, Value unused) {
    if (!(elementOf(tree.getMethodSelect()) instanceof ExecutableElement method)) {
      return UNKNOWN;
    }
    Value receiver = receiverOf(tree.getMethodSelect(), method);
    List<Value> arguments = valuesOf(tree.getArguments());
    return inspection.calls.resultOf(
        new Call(
            getCurrentPath(), method, receiver, arguments, spreads(method, tree.getArguments())));
  }

  @Override
  public Value visitNewClass(NewClassTree tree, Value unused) {
    valueOf(tree.getEnclosingExpression()).escape();
    List<Value> arguments = valuesOf(tree.getArguments());
    valueOf(tree.getClassBody());
    return symbols.elementAt(getCurrentPath()) instanceof ExecutableElement constructor
        ? inspection.calls.construct(
            getCurrentPath(), constructor, arguments, spreads(constructor, tree.getArguments()))
        : UNKNOWN;
  }

  /** Reads a local or anonymous class where it stands, as a lambda that nothing calls would be. */
  @Override
  public Value visitClass(ClassTree tree, Value unused) {
    for (Tree member : tree.getMembers()) {
      TreePath path = new TreePath(getCurrentPath(), member);
      if (!(member instanceof MethodTree method)) {
        new BodyReader(inspection, variables.copy()).read(path);
      } else if (method.getBody() != null) {
        new BodyReader(inspection, variables.copy()).read(new TreePath(path, method.getBody()));
      }
    }
    return UNKNOWN;
  }

  @Override
  public Value visitLambdaExpression(LambdaExpressionTree tree, Value unused) {
    return inspection.keep(new Closure(getCurrentPath(), variables.copy(), null));
  }

  @Override
  public Value visitMemberReference(MemberReferenceTree tree, Value unused) {
    ExpressionTree qualifier = tree.getQualifierExpression();
    boolean isType =
        !(qualifier instanceof NewClassTree)
            && (elementOf(qualifier) instanceof TypeElement
                || elementOf(qualifier) instanceof TypeParameterElement
                || qualifier instanceof ArrayTypeTree);
    Value receiver = isType ? null : valueOf(qualifier);
    return inspection.keep(new Closure(getCurrentPath(), new Variables(), receiver));
  }

  @Override
  public Value visitInstanceOf(InstanceOfTree tree, Value unused) {
    scan(tree.getPattern(), valueOf(tree.getExpression()));
    return UNKNOWN;
  }

  @Override
  public Value visitBindingPattern(BindingPatternTree tree, Value subject) {
    variables.set(elementOf(tree.getVariable()), subject);
    return UNKNOWN;
  }

  /** Record patterns have no method in the scanner of JDK 17, which this is compiled against. */
  @Override
  public Value scan(@Nullable Tree tree, Value subject) {
    if (!(tree instanceof PatternTree) || !tree.getKind().name().equals("DECONSTRUCTION_PATTERN")) {
      return super.scan(tree, subject);
    }
    List<Tree> children = Syntax.childrenOf(tree);
    TreePath place = new TreePath(getCurrentPath(), tree);
    if (symbols.trees.getTypeMirror(place) instanceof DeclaredType type
        && type.asElement() instanceof TypeElement record
        && record.getRecordComponents().size() == children.size() - 1) {
      for (int i = 1; i < children.size(); i++) {
        ExecutableElement accessor = record.getRecordComponents().get(i - 1).getAccessor();
        Call call = new Call(place, accessor, subject, List.of(), false);
        scan(children.get(i), inspection.calls.resultOf(call));
      }
    }
    return UNKNOWN;
  }
}
