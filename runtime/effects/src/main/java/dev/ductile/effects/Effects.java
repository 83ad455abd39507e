package dev.ductile.effects;

import static java.util.Objects.requireNonNull;

import dev.ductile.Dispatcher;
import dev.ductile.Enhancer;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Starts async work when actions are reduced, and cancels it. Safe across threads.
 *
 * <pre>{@code
 * Effects<App, AppAction> effects = Effects.create();
 * var store = Store.builder(AppReducer.INSTANCE, App.BLANK).enhancer(effects).build();
 *
 * effects.on(Typed.class)
 *     .debounce(Duration.ofMillis(300))
 *     .latest()
 *     .run((typed, task) -> api.search(typed.text()).thenAccept(hits -> task.dispatch(found(hits))));
 * }</pre>
 *
 * <p>Rules may be added before or after the store is built. Replay and time travel start nothing.
 * Failures that have nowhere else to go are logged to the {@link System.Logger} named {@code
 * dev.ductile}.
 *
 * @param <S> the store's state
 * @param <A> the store's actions
 */
@SuppressWarnings("exports") // JSpecify is not required transitively.
public final class Effects<S, A> implements Enhancer<S, A>, AutoCloseable {
  private final Router<S, A> router;

  private Effects(@Nullable ScheduledExecutorService scheduler) {
    StoreGate<S, A> gate = new StoreGate<>();
    router = new Router<>(gate, new Threads(scheduler, gate::isStoreLockHeld));
  }

  /** Creates effects that start on a daemon thread of their own, one at a time. */
  public static <S, A> Effects<S, A> create() {
    return new Effects<>(null);
  }

  /** Creates effects that start and wait on {@code scheduler}, which stays the caller's. */
  public static <S, A> Effects<S, A> create(ScheduledExecutorService scheduler) {
    return new Effects<>(requireNonNull(scheduler, "scheduler"));
  }

  /** Begins a rule that each reduced action of this type, or of a subtype, triggers. */
  public <T extends A> Rule<S, A, T> on(Class<T> type) {
    return RuleSpec.of(router, new Trigger.OnAction<S, T>(requireNonNull(type, "type")));
  }

  /**
   * Begins a rule that each action triggers which changed the selected value, by {@code equals}.
   * The effect gets the new value, which may be null.
   *
   * @param selector runs under the store's lock. If it throws, that is logged and triggers nothing
   */
  public <T extends @Nullable Object> Rule<S, A, T> onChange(
      Function<? super S, ? extends T> selector) {
    return RuleSpec.<S, A, T>of(
        router, new Trigger.OnChange<S, T>(requireNonNull(selector, "selector")));
  }

  /**
   * Called by the store's builder.
   *
   * @throws IllegalStateException if these effects serve a store already
   */
  @Override
  public Dispatcher<A> enhance(Control<S, A> control, Dispatcher<A> next) {
    requireNonNull(next, "next");
    router.gate().connect(requireNonNull(control, "control").store(), router);
    return next;
  }

  /**
   * Cancels every task, and takes no more rules. The tasks' cleanups have run when this returns,
   * unless it is called under the store's lock. The store goes on working.
   */
  @Override
  public void close() {
    router.close();
  }
}
