package dev.ductile.draft;

import dev.ductile.draft.frozen.PlacedEntry;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The sum of a query's values. */
record Folding<K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>(
    T zero, BiFunction<T, ? super V, T> add, BiFunction<T, ? super V, T> subtract, T result)
    implements QuerySelector.Derived<K, V, T> {
  Folding(T zero, BiFunction<T, ? super V, T> add, BiFunction<T, ? super V, T> subtract) {
    this(zero, add, subtract, zero);
  }

  @Override
  public Folding<K, V, T> of(
      List<PlacedEntry<K, V>> shown,
      @Nullable Comparator<? super V> order,
      Comparator<? super PlacedEntry<K, V>> ties) {
    return with(folded(zero, add, shown));
  }

  @Override
  public Folding<K, V, T> updated(List<PlacedEntry<K, V>> removed, List<PlacedEntry<K, V>> added) {
    return with(folded(folded(result, subtract, removed), add, added));
  }

  private T folded(T sum, BiFunction<T, ? super V, T> step, List<PlacedEntry<K, V>> entries) {
    for (PlacedEntry<K, V> entry : entries) {
      sum = step.apply(sum, entry.getValue());
    }
    return sum;
  }

  private Folding<K, V, T> with(T sum) {
    return Objects.equals(sum, result) ? this : new Folding<K, V, T>(zero, add, subtract, sum);
  }
}
