package dev.ductile.effects;

import static java.util.Objects.requireNonNull;

import dev.ductile.Subscription;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the user has said of a rule so far. */
record RuleSpec<S, A, T extends @Nullable Object>(
    Router<S, A> router,
    Trigger<S, T> trigger,
    Predicate<T> condition,
    @Nullable Duration quiet,
    Overlap overlap,
    @Nullable Function<? super T, ?> key,
    List<Canceller> cancellers,
    @Nullable BiFunction<? super T, ? super Throwable, ? extends A> failureAction)
    implements Rule<S, A, T> {

  /** What a trigger does while a task runs. */
  enum Overlap {
    SIDE_BY_SIDE,
    LATEST,
    FIRST,
    IN_ORDER
  }

  /** Actions that cancel the tasks of their key or, with no key function, all tasks. */
  record Canceller(Class<?> type, @Nullable Function<Object, ?> key) {}

  static <S, A, T extends @Nullable Object> Rule<S, A, T> of(
      Router<S, A> router, Trigger<S, T> trigger) {
    return new RuleSpec<S, A, T>(
        router, trigger, any -> true, null, Overlap.SIDE_BY_SIDE, null, List.of(), null);
  }

  @Nullable Object keyOf(T value) {
    return key == null ? null : key.apply(value);
  }

  @Override
  public Rule<S, A, T> when(Predicate<? super T> more) {
    Predicate<T> both = condition.and(requireNonNull(more, "condition"));
    return new RuleSpec<S, A, T>(
        router, trigger, both, quiet, overlap, key, cancellers, failureAction);
  }

  @Override
  public Rule<S, A, T> debounce(Duration quiet) {
    if (requireNonNull(quiet, "quiet").isNegative()) {
      throw new IllegalArgumentException(
          "The quiet time may not be negative, but is " + quiet + ".");
    }
    return new RuleSpec<S, A, T>(
        router, trigger, condition, quiet, overlap, key, cancellers, failureAction);
  }

  @Override
  public Rule<S, A, T> latest() {
    return with(Overlap.LATEST);
  }

  @Override
  public Rule<S, A, T> first() {
    return with(Overlap.FIRST);
  }

  @Override
  public Rule<S, A, T> inOrder() {
    return with(Overlap.IN_ORDER);
  }

  private Rule<S, A, T> with(Overlap overlap) {
    return new RuleSpec<S, A, T>(
        router, trigger, condition, quiet, overlap, key, cancellers, failureAction);
  }

  @Override
  public Rule<S, A, T> keyedBy(Function<? super T, ?> key) {
    requireNonNull(key, "key");
    return new RuleSpec<S, A, T>(
        router, trigger, condition, quiet, overlap, key, cancellers, failureAction);
  }

  @Override
  public Rule<S, A, T> cancelOn(Class<? extends A> type) {
    return with(new Canceller(requireNonNull(type, "type"), null));
  }

  @Override
  public <C extends A> Rule<S, A, T> cancelOn(Class<C> type, Function<? super C, ?> key) {
    requireNonNull(type, "type");
    requireNonNull(key, "key");
    return with(new Canceller(type, action -> key.apply(type.cast(action))));
  }

  private Rule<S, A, T> with(Canceller canceller) {
    List<Canceller> more = new ArrayList<>(cancellers);
    more.add(canceller);
    return new RuleSpec<S, A, T>(
        router, trigger, condition, quiet, overlap, key, List.copyOf(more), failureAction);
  }

  @Override
  public Rule<S, A, T> onFailure(BiFunction<? super T, ? super Throwable, ? extends A> action) {
    requireNonNull(action, "action");
    return new RuleSpec<S, A, T>(
        router, trigger, condition, quiet, overlap, key, cancellers, action);
  }

  @Override
  public Subscription run(BiFunction<? super T, Task<S, A>, ? extends CompletionStage<?>> effect) {
    if (key == null && cancellers.stream().anyMatch(each -> each.key() != null)) {
      throw new IllegalStateException(
          "The rule " + trigger + " cancels by key, but its tasks have no keys. Add keyedBy.");
    }
    return router.add(new ActiveRule<S, A, T>(this, requireNonNull(effect, "effect")));
  }
}
