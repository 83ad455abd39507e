package dev.ductile.undo;

import static java.util.Objects.checkIndex;
import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list that grows and shrinks at either end in O(log n), so that a long history is not
 * copied for each step. It is a Braun tree, which unlike a shared array lets go of what it drops.
 */
final class Steps<S> extends AbstractList<S> {
  /** The element at index 0, then those at the odd indexes, then those at the other even ones. */
  private record Node<S>(S first, @Nullable Node<S> odd, @Nullable Node<S> even) {}

  private final @Nullable Node<S> root;
  private final int size;

  private Steps(@Nullable Node<S> root, int size) {
    this.root = root;
    this.size = size;
  }

  /** Returns the same states, safe from changes to {@code states}, which is called {@code name}. */
  static <S> Steps<S> copyOf(List<S> states, String name) {
    if (requireNonNull(states, name) instanceof Steps<S> steps) {
      return steps;
    }
    Steps<S> steps = new Steps<>(null, 0);
    for (S state : states) {
      steps = steps.plusLast(requireNonNull(state, () -> name + " holds a null state"));
    }
    return steps;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public S get(int index) {
    Node<S> node = root;
    for (int i = checkIndex(index, size); i > 0; i = (i - 1) / 2) {
      Node<S> parent = requireNonNull(node);
      node = i % 2 == 1 ? parent.odd() : parent.even();
    }
    return requireNonNull(node).first();
  }

  Steps<S> plusFirst(S state) {
    return new Steps<>(prepend(state, root), size + 1);
  }

  Steps<S> minusFirst() {
    return new Steps<>(rest(requireNonNull(root)), size - 1);
  }

  Steps<S> plusLast(S state) {
    return new Steps<>(withLeaf(root, size, new Node<>(state, null, null)), size + 1);
  }

  Steps<S> minusLast() {
    return new Steps<>(withLeaf(root, size - 1, null), size - 1);
  }

  private Node<S> prepend(S state, @Nullable Node<S> node) {
    return node == null
        ? new Node<>(state, null, null)
        : new Node<>(state, prepend(node.first(), node.even()), node.odd());
  }

  private @Nullable Node<S> rest(Node<S> node) {
    Node<S> odd = node.odd();
    return odd == null ? null : new Node<>(odd.first(), node.even(), rest(odd));
  }

  private @Nullable Node<S> withLeaf(@Nullable Node<S> node, int index, @Nullable Node<S> leaf) {
    if (node == null || index == 0) {
      return leaf;
    }
    int below = (index - 1) / 2;
    return index % 2 == 1
        ? new Node<>(node.first(), withLeaf(node.odd(), below, leaf), node.even())
        : new Node<>(node.first(), node.odd(), withLeaf(node.even(), below, leaf));
  }
}
