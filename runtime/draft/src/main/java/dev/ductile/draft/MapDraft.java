package dev.ductile.draft;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A map in a draft, whose values have drafts too. {@link #get} gives a value to read, and {@link
 * #edit} one to change.
 *
 * @param <K> the key
 * @param <V> the value
 * @param <D> its draft
 */
@SuppressWarnings("exports") // JSpecify's annotations need not be there.
public interface MapDraft<
        K extends @Nullable Object, V extends @Nullable Object, D extends @Nullable Object>
    extends Map<K, V> {
  /**
   * Returns the draft of a key's value, or null for a null value.
   *
   * @throws java.util.NoSuchElementException if the key is absent
   */
  D edit(K key);

  /** Gives the recipe the draft of a key's value, unless the key is absent. */
  void editIfPresent(K key, Consumer<? super D> recipe);

  /** Gives the recipe the draft of each value that meets the condition, in order. */
  void editWhere(Predicate<? super V> condition, Consumer<? super D> recipe);
}
