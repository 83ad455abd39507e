package dev.ductile.undo;

import static java.util.Objects.checkIndex;
import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list that grows and shrinks at either end in O(log n), so that a long history is not
 * copied for each step. It is a Braun tree, which unlike a shared array lets go of what it drops.
 */
final class Steps<S> extends AbstractList<S> {
  /** The element at index 0, then those at the odd indexes, then those at the other even ones. */
  private record Node<S>(S first, @Nullable Node<S> odd, @Nullable Node<S> even) {}

  private static final int MAX_SUMMARY_CHARACTERS = 1_000;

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

  /** A view compares two pasts on each dispatch, and they mostly differ in length. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (other instanceof Steps<?> steps) {
      return size == steps.size && holdTheSame(root, steps.root);
    }
    return other instanceof List<?> list && size == list.size() && super.equals(list);
  }

  /** Trees of one size have one shape. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean holdTheSame(@Nullable Node<?> one, @Nullable Node<?> other) {
    return one == other
        || (one != null
            && other != null
            && Objects.equals(one.first(), other.first())
            && holdTheSame(one.odd(), other.odd())
            && holdTheSame(one.even(), other.even()));
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }

  String summary() {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (S state : this) {
      if (text.add(state.toString()).length() > MAX_SUMMARY_CHARACTERS) {
        return size == 1 ? "[1 step]" : "[" + size + " steps]";
      }
    }
    return text.toString();
  }

  /** Returns this if no state changes. */
  Steps<S> map(UnaryOperator<S> change) {
    Steps<S> changed = new Steps<>(null, 0);
    boolean differs = false;
    for (S state : this) {
      S next = change.apply(state);
      differs |= next != state;
      changed = changed.plusLast(next);
    }
    return differs ? changed : this;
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
