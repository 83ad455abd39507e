package dev.ductile;

import org.jspecify.annotations.Nullable;

/** Logic that reads the state and dispatches; see {@link Store#run}. */
@FunctionalInterface
@SuppressWarnings("exports")
public interface Thunk<S, A, R extends @Nullable Object> {
  /** Does the work, and returns a result to the caller of {@link Store#run}. */
  R run(Store<S, A> store);
}
