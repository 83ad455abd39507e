package dev.ductile.draft;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One edit, which all its drafts share. <b>This is for generated code</b>; programs need not use
 * it.
 */
@SuppressWarnings("exports") // JSpecify's annotations need not be there.
public final class DraftScope {
  private boolean ended;

  /** Begins an edit. */
  public DraftScope() {}

  /** Ends the edit, so that its drafts refuse writes. */
  public void end() {
    ended = true;
  }

  boolean hasEnded() {
    return ended;
  }

  /** Throws {@link IllegalStateException} if the edit has ended. */
  public void requireOpen() {
    if (ended) {
      throw new IllegalStateException(
          "This draft's edit has ended, so it can only be read. Make the change inside the handler or recipe, or start another edit.");
    }
  }

  /** Whether writing {@code next} over {@code old} is a change. */
  public boolean differs(@Nullable Object old, @Nullable Object next) {
    return Values.differ(old, next);
  }

  /**
   * Returns what a setter stores: a collection draft's value so far, and anything else as it is.
   */
  public <T extends @Nullable Object> T take(T given) {
    return Values.of(given);
  }

  /** Returns a draft's value so far, which later edits do not change. */
  public <E extends @Nullable Object> List<E> valueOf(List<E> draft) {
    return Values.resultOf(draft);
  }

  /** Returns a draft's value so far, which later edits do not change. */
  public <E extends @Nullable Object> Set<E> valueOf(Set<E> draft) {
    return Values.resultOf(draft);
  }

  /** Returns a draft's value so far, which later edits do not change. */
  public <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> valueOf(
      Map<K, V> draft) {
    return Values.resultOf(draft);
  }

  /** Returns a draft of a set. */
  public <E extends @Nullable Object> Set<E> set(Set<E> base) {
    return new DraftSet<>(this, base);
  }

  /** Returns a draft of a list whose elements have none. */
  public <E extends @Nullable Object> List<E> list(List<E> base) {
    return new DraftList<>(this, base);
  }

  /** Returns a draft of a list, with functions from an element to its draft and back. */
  public <E extends @Nullable Object, D extends @Nullable Object> ListDraft<E, D> list(
      List<E> base, Function<E, D> toDraft, Function<D, E> toValue) {
    return new NestedDraftList<>(this, base, toDraft, toValue);
  }

  /** Returns a draft of a map whose values have none. */
  public <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> map(Map<K, V> base) {
    return new DraftMap<>(this, base);
  }

  /** Returns a draft of a map, with functions from a value to its draft and back. */
  public <K extends @Nullable Object, V extends @Nullable Object, D extends @Nullable Object>
      MapDraft<K, V, D> map(Map<K, V> base, Function<V, D> toDraft, Function<D, V> toValue) {
    return new NestedDraftMap<>(this, base, toDraft, toValue);
  }
}
