package dev.ductile;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Memoized selectors, like Redux's {@code createSelector}: the combiner runs again only when an
 * input changed. Strings, numbers and other boxed primitives are compared by value, and everything
 * else by identity, since {@code equals} can be slow and ignores the order of a map.
 *
 * <p>A selector remembers one result and is safe across threads. It takes no lock, so two threads
 * may each compute the same result.
 */
@SuppressWarnings("exports")
public final class Selectors {
  private Selectors() {}

  /** Combines three inputs. */
  @FunctionalInterface
  public interface Combiner3<
      A extends @Nullable Object,
      B extends @Nullable Object,
      C extends @Nullable Object,
      R extends @Nullable Object> {
    /** Computes the selector's result. */
    R apply(A first, B second, C third);
  }

  /** Combines four inputs. */
  @FunctionalInterface
  public interface Combiner4<
      A extends @Nullable Object,
      B extends @Nullable Object,
      C extends @Nullable Object,
      D extends @Nullable Object,
      R extends @Nullable Object> {
    /** Computes the selector's result. */
    R apply(A first, B second, C third, D fourth);
  }

  /** Returns a selector memoized on one input. */
  public static <S, A extends @Nullable Object, R extends @Nullable Object> Function<S, R> memoize(
      Function<? super S, ? extends A> first, Function<? super A, ? extends R> combiner) {
    requireNonNull(combiner, "combiner");
    return Selectors.<S, A, Boolean, R>memoize(
        first, Selectors::unused, (a, b) -> combiner.apply(a));
  }

  /** Returns a selector memoized on two inputs. */
  public static <
          S, A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      Function<S, R> memoize(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          BiFunction<? super A, ? super B, ? extends R> combiner) {
    requireNonNull(combiner, "combiner");
    return Selectors.<S, A, B, Boolean, R>memoize(
        first, second, Selectors::unused, (a, b, c) -> combiner.apply(a, b));
  }

  /** Returns a selector memoized on three inputs. */
  public static <
          S,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      Function<S, R> memoize(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          Function<? super S, ? extends C> third,
          Combiner3<? super A, ? super B, ? super C, ? extends R> combiner) {
    requireNonNull(combiner, "combiner");
    return Selectors.<S, A, B, C, Boolean, R>memoize(
        first, second, third, Selectors::unused, (a, b, c, d) -> combiner.apply(a, b, c));
  }

  /** Returns a selector memoized on four inputs. */
  public static <
          S,
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          D extends @Nullable Object,
          R extends @Nullable Object>
      Function<S, R> memoize(
          Function<? super S, ? extends A> first,
          Function<? super S, ? extends B> second,
          Function<? super S, ? extends C> third,
          Function<? super S, ? extends D> fourth,
          Combiner4<? super A, ? super B, ? super C, ? super D, ? extends R> combiner) {
    requireNonNull(first, "first");
    requireNonNull(second, "second");
    requireNonNull(third, "third");
    requireNonNull(fourth, "fourth");
    requireNonNull(combiner, "combiner");
    AtomicReference<@Nullable Memo<R>> last = new AtomicReference<>();
    return state -> {
      A a = first.apply(state);
      B b = second.apply(state);
      C c = third.apply(state);
      D d = fourth.apply(state);
      Memo<R> memo = last.get();
      if (memo == null || !memo.isFor(a, b, c, d)) {
        memo = new Memo<>(a, b, c, d, combiner.apply(a, b, c, d));
        last.set(memo);
      }
      return memo.result();
    };
  }

  private static Boolean unused(Object state) {
    return false;
  }

  /** Inputs and result in one object, so that no thread sees a result of other inputs. */
  private record Memo<R extends @Nullable Object>(
      @Nullable Object first,
      @Nullable Object second,
      @Nullable Object third,
      @Nullable Object fourth,
      R result) {
    boolean isFor(@Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
      return same(first, a) && same(second, b) && same(third, c) && same(fourth, d);
    }

    private static boolean same(@Nullable Object before, @Nullable Object now) {
      boolean byValue =
          before instanceof String
              || before instanceof Number
              || before instanceof Character
              || before instanceof Boolean;
      return byValue ? Objects.equals(before, now) : before == now;
    }
  }
}
