package dev.ductile.processor.purity;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/**
 * A use of a method or constructor: a call, a method reference or a record pattern.
 *
 * @param spreads whether javac wraps the last arguments in an array
 */
record Call(
    TreePath place,
    ExecutableElement method,
    Value receiver,
    List<Value> arguments,
    boolean spreads) {
  String name() {
    return Symbols.nameOf(method);
  }

  TypeElement owner() {
    return Symbols.ownerOf(method);
  }

  String ownerName() {
    return owner().getQualifiedName().toString();
  }

  boolean isConstructor() {
    return method.getKind() == ElementKind.CONSTRUCTOR;
  }

  int arity() {
    return method.getParameters().size();
  }

  /** Returns the qualified name of a parameter's class, or an empty string. */
  String parameterType(int index) {
    return index < arity() ? Symbols.nameOf(method.getParameters().get(index).asType()) : "";
  }

  Value argument(int index) {
    return index >= 0 && index < arguments.size() ? arguments.get(index) : Value.Blank.UNKNOWN;
  }

  Value lastArgument() {
    return argument(arity() - 1);
  }

  /** Returns whether nothing of the receiver lives on in the result. */
  boolean dropsResult() {
    TypeKind result = method.getReturnType().getKind();
    return result == TypeKind.VOID
        || result == TypeKind.BOOLEAN
        || place.getParentPath().getLeaf() instanceof ExpressionStatementTree;
  }

  /** Returns the call as a message names it. */
  String text() {
    if (isConstructor()) {
      return "new " + Symbols.nameOf(owner()) + "()";
    }
    String plain = Symbols.nameOf(owner()) + "." + name();
    if (place.getLeaf() instanceof MethodInvocationTree call && !Symbols.isStatic(method)) {
      return Syntax.quote(call.getMethodSelect(), plain) + "()";
    }
    return plain + "()";
  }
}
