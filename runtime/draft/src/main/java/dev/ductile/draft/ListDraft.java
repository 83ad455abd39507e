package dev.ductile.draft;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A list in a draft, whose elements have drafts too. {@link #get} gives an element to read, and
 * {@link #edit} one to change.
 *
 * @param <E> the element
 * @param <D> its draft
 */
@SuppressWarnings("exports") // JSpecify's annotations need not be there.
public interface ListDraft<E extends @Nullable Object, D extends @Nullable Object> extends List<E> {
  /**
   * Returns the draft of an element, or null for a null element. It follows the element when the
   * list shifts, until that is replaced or removed.
   */
  D edit(int index);

  /** Gives the recipe the draft of each element that meets the condition, in order. */
  void editWhere(Predicate<? super E> condition, Consumer<? super D> recipe);
}
