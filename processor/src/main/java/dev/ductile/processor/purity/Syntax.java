package dev.ductile.processor.purity;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Questions that a tree answers without its types. */
final class Syntax {
  private static final int LONGEST_QUOTE = 60;

  private Syntax() {}

  /** Returns the last name of {@code a} or {@code a.b}, and an empty string for any other tree. */
  static String nameIn(@Nullable Tree tree) {
    if (tree instanceof MemberSelectTree select) {
      return select.getIdentifier().toString();
    }
    return tree instanceof IdentifierTree identifier ? identifier.getName().toString() : "";
  }

  static ExpressionTree unwrapped(ExpressionTree tree) {
    return tree instanceof ParenthesizedTree inner ? unwrapped(inner.getExpression()) : tree;
  }

  /** Returns an expression's text, or the fallback if that would not fit in a message. */
  static String quote(Tree tree, String fallback) {
    String text = tree.toString();
    return text.length() > LONGEST_QUOTE || text.contains("\n") ? fallback : text;
  }

  /** Returns a tree's children. This also serves for the kinds of tree that JDK 17 lacks. */
  static List<Tree> childrenOf(Tree parent) {
    List<Tree> children = new ArrayList<>();
    parent.accept(
        new TreeScanner<Boolean, Boolean>() {
          @Override
          public Boolean scan(@Nullable Tree child, Boolean unused) {
            return child != null && children.add(child);
          }
        },
        true);
    return children;
  }

  /** Returns the {@code x} of {@code x == null} or {@code x != null}. */
  static @Nullable IdentifierTree comparedToNull(ExpressionTree condition) {
    return unwrapped(condition) instanceof BinaryTree comparison
            && (comparison.getKind() == Tree.Kind.EQUAL_TO
                || comparison.getKind() == Tree.Kind.NOT_EQUAL_TO)
            && comparison.getRightOperand().getKind() == Tree.Kind.NULL_LITERAL
            && comparison.getLeftOperand() instanceof IdentifierTree variable
        ? variable
        : null;
  }

  /** Returns whether a variable is assigned under an {@code if} that finds it null or zero. */
  static boolean isLazyAssignment(TreePath assignment, String field) {
    for (Tree around : assignment) {
      if (around instanceof IfTree guard
          && unwrapped(guard.getCondition()) instanceof BinaryTree comparison
          && comparison.getKind() == Tree.Kind.EQUAL_TO
          && nameIn(comparison.getLeftOperand()).equals(field)
          && comparison.getRightOperand() instanceof LiteralTree literal
          && (literal.getValue() == null || literal.getValue().equals(0))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether an expression starts a variable on which its block calls such a method. */
  static boolean isFollowedBy(TreePath expression, Set<String> methods) {
    TreePath parent = expression.getParentPath();
    if (parent.getLeaf() instanceof VariableTree variable
        && parent.getParentPath().getLeaf() instanceof BlockTree block) {
      for (Tree each : block.getStatements()) {
        if (each instanceof ExpressionStatementTree statement
            && statement.getExpression() instanceof MethodInvocationTree call
            && call.getMethodSelect() instanceof MemberSelectTree select
            && methods.contains(nameIn(select))
            && variable.getName().contentEquals(nameIn(select.getExpression()))) {
          return true;
        }
      }
    }
    return false;
  }
}
