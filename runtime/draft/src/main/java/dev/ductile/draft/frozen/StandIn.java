package dev.ductile.draft.frozen;

import org.jspecify.annotations.Nullable;

/** A collection that stands for another, as a draft does for its value so far. */
public interface StandIn {
  /** Returns that collection, which stands for no other and which later edits do not change. */
  Object plain();

  /** Returns what an object stands for, or else the object. */
  @SuppressWarnings("unchecked") // Both have the same java.util interface.
  static <T extends @Nullable Object> T plain(T object) {
    return object instanceof StandIn standIn ? (T) standIn.plain() : object;
  }
}
