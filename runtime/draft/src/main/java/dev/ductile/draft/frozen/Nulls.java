package dev.ductile.draft.frozen;

import org.jspecify.annotations.Nullable;

/** Stands in for a null key where null means "nothing here". */
final class Nulls {
  private static final Object NULL = new Object();

  private Nulls() {}

  static Object mask(@Nullable Object key) {
    return key == null ? NULL : key;
  }

  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  static <K extends @Nullable Object> K unmask(Object key) {
    return key == NULL ? null : (K) key;
  }
}
