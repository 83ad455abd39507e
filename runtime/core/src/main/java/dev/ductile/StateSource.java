package dev.ductile;

import dev.ductile.internal.BeyondAndroid;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a view needs of a store: it can read and follow the state, but cannot dispatch. */
@SuppressWarnings("exports")
public interface StateSource<S> {
  /** Returns the current state. Never blocks. */
  S getState();

  /**
   * Calls {@code listener} after each later dispatch that reaches the reducer, on a dispatching
   * thread and outside the store's lock. Listeners run one at a time, in subscription order. Under
   * contention or nested dispatch they may skip states, but always get the last one. A dispatch
   * that has delivered other threads' states for 100 ms leaves the rest to another dispatch or to a
   * daemon thread.
   */
  Subscription subscribe(Consumer<? super S> listener);

  /**
   * Connects a view: gives {@code listener} the selected value now, then each one that differs by
   * {@code equals}, in order, on {@code executor}. A slow view skips to the latest value. The
   * selector runs on the dispatching thread, and may return null. If it throws after the first
   * value, that is thrown on {@code executor}, unless the view has been closed by then.
   */
  <V extends @Nullable Object> Subscription select(
      Function<? super S, ? extends V> selector, Executor executor, Consumer<? super V> listener);

  /**
   * Returns a publisher that gives the current state on first demand, then later ones. Without
   * demand it keeps only the latest state. It never completes. On Android it needs API 30.
   */
  @BeyondAndroid
  Flow.Publisher<S> publisher();
}
