package dev.ductile.draft;

import dev.ductile.draft.frozen.FrozenList;
import dev.ductile.draft.frozen.Gap;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The drafts of a list's elements. They stand in a version of that list, in place of their
 * elements, so that they follow its shifts in O(log n), and its unshared nodes say where they are.
 */
final class ElementDrafts<D extends @Nullable Object> {
  private record Mark<D extends @Nullable Object>(D draft) {}

  private final FrozenList<@Nullable Object> unmarked;
  private FrozenList<@Nullable Object> marked;

  @SuppressWarnings("unchecked") // No element is read from it.
  ElementDrafts(List<?> elements) {
    unmarked = FrozenList.<@Nullable Object>copyOf((List<@Nullable Object>) elements);
    marked = unmarked;
  }

  @SuppressWarnings("unchecked")
  @Nullable D find(int index) {
    return marked.get(index) instanceof Mark<?> mark ? (D) mark.draft() : null;
  }

  void add(int index, D draft) {
    marked = marked.with(index, new Mark<D>(draft));
  }

  @SuppressWarnings("unchecked")
  void forEach(ObjIntConsumer<D> action) {
    for (Gap gap : Gap.between(marked, unmarked)) {
      int index = gap.from();
      for (Object element : marked.toArray(gap.from(), gap.to())) {
        if (element instanceof Mark<?> mark) {
          action.accept((D) mark.draft(), index);
        }
        index++;
      }
    }
  }

  /** The elements from {@code from} up to {@code to} gave way to {@code added} others. */
  void splice(int from, int to, int added) {
    for (int index = to - 1; index >= from; index--) {
      marked = marked.minus(index);
    }
    for (int index = from; index < from + added; index++) {
      marked = marked.plus(index, null);
    }
  }

  void remove(BitSet removed) {
    for (int at = removed.length() - 1; at >= 0; at = removed.previousSetBit(at - 1)) {
      marked = marked.minus(at);
    }
  }

  int size() {
    return marked.size();
  }
}
