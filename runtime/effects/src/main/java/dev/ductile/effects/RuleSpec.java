package dev.ductile.effects;

import static java.util.Objects.requireNonNull;

import dev.ductile.Subscription;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the user has said of a rule so far. */
record RuleSpec<S, A, T extends @Nullable Object>(
    Router<S, A> router,
    Trigger<S, T> trigger,
    @Nullable Duration quiet,
    Overlap overlap,
    Function<? super T, ?> key,
    List<Class<?>> cancellers,
    @Nullable BiFunction<? super T, ? super Throwable, ? extends A> failureAction)
    implements Rule<S, A, T> {

  /** What a trigger does while a task runs. */
  enum Overlap {
    SIDE_BY_SIDE,
    LATEST,
    FIRST,
    IN_ORDER
  }

  static <S, A, T extends @Nullable Object> Rule<S, A, T> of(
      Router<S, A> router, Trigger<S, T> trigger) {
    return new RuleSpec<S, A, T>(
        router, trigger, null, Overlap.SIDE_BY_SIDE, any -> "", List.of(), null);
  }

  @Override
  public Rule<S, A, T> debounce(Duration quiet) {
    if (requireNonNull(quiet, "quiet").isNegative()) {
      throw new IllegalArgumentException(
          "The quiet time may not be negative, but is " + quiet + ".");
    }
    return new RuleSpec<S, A, T>(router, trigger, quiet, overlap, key, cancellers, failureAction);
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
    return new RuleSpec<S, A, T>(router, trigger, quiet, overlap, key, cancellers, failureAction);
  }

  @Override
  public Rule<S, A, T> keyedBy(Function<? super T, ?> key) {
    requireNonNull(key, "key");
    return new RuleSpec<S, A, T>(router, trigger, quiet, overlap, key, cancellers, failureAction);
  }

  @Override
  public Rule<S, A, T> cancelOn(Class<? extends A> type) {
    List<Class<?>> more = new ArrayList<>(cancellers);
    more.add(requireNonNull(type, "type"));
    return new RuleSpec<S, A, T>(
        router, trigger, quiet, overlap, key, List.copyOf(more), failureAction);
  }

  @Override
  public Rule<S, A, T> onFailure(BiFunction<? super T, ? super Throwable, ? extends A> action) {
    requireNonNull(action, "action");
    return new RuleSpec<S, A, T>(router, trigger, quiet, overlap, key, cancellers, action);
  }

  @Override
  public Subscription run(BiFunction<? super T, Task<S, A>, ? extends CompletionStage<?>> effect) {
    return router.add(new ActiveRule<S, A, T>(this, requireNonNull(effect, "effect")));
  }
}
