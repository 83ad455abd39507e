package dev.ductile.draft;

import dev.ductile.draft.frozen.FrozenList;
import dev.ductile.draft.frozen.PlacedEntry;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The keys or values of a query, and beside them their entries, which say where each belongs. */
final class Listing<
        K extends @Nullable Object, V extends @Nullable Object, E extends @Nullable Object>
    implements QuerySelector.Derived<K, V, List<E>> {
  private final Function<PlacedEntry<K, V>, E> part;
  private final BiPredicate<@Nullable Object, @Nullable Object> alike;
  private final Comparator<? super PlacedEntry<K, V>> order;
  private final FrozenList<PlacedEntry<K, V>> entries;
  private final FrozenList<E> result;

  Listing(
      Function<PlacedEntry<K, V>, E> part, BiPredicate<@Nullable Object, @Nullable Object> alike) {
    this.part = part;
    this.alike = alike;
    this.order = PlacedEntry.BY_PLACE;
    this.entries = FrozenList.of(new Object[0]);
    this.result = FrozenList.<E>of(new Object[0]);
  }

  private Listing(
      Listing<K, V, E> last,
      Comparator<? super PlacedEntry<K, V>> order,
      FrozenList<PlacedEntry<K, V>> entries,
      FrozenList<E> result) {
    this.part = last.part;
    this.alike = last.alike;
    this.order = order;
    this.entries = entries;
    this.result = result;
  }

  @Override
  public List<E> result() {
    return result;
  }

  private FrozenList<E> lastIfAlike(FrozenList<E> next) {
    return result.matches(next, alike) ? result : next;
  }

  @Override
  public Listing<K, V, E> of(
      List<PlacedEntry<K, V>> shown,
      @Nullable Comparator<? super V> byValue,
      Comparator<? super PlacedEntry<K, V>> ties) {
    Comparator<? super PlacedEntry<K, V>> whole = ties;
    if (byValue != null) {
      // The sort is stable, so it need not look at ties.
      shown.sort((one, other) -> byValue.compare(one.getValue(), other.getValue()));
      whole =
          (PlacedEntry<K, V> one, PlacedEntry<K, V> other) -> {
            int sign = byValue.compare(one.getValue(), other.getValue());
            return sign != 0 ? sign : ties.compare(one, other);
          };
    }
    @Nullable Object[] parts = new Object[shown.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = part.apply(shown.get(i));
    }
    return new Listing<>(
        this, whole, FrozenList.copyOf(shown), lastIfAlike(FrozenList.<E>of(parts)));
  }

  @Override
  public @Nullable Listing<K, V, E> updated(
      List<PlacedEntry<K, V>> removed, List<PlacedEntry<K, V>> added) {
    FrozenList<PlacedEntry<K, V>> placed = entries;
    FrozenList<E> next = result;
    int first = Integer.MAX_VALUE;
    for (PlacedEntry<K, V> entry : removed) {
      int index = placed.search(entry, order);
      if (index < 0) {
        // A value was changed in place, or a function depends on more than its arguments.
        return null;
      }
      placed = placed.minus(index);
      next = next.minus(index);
      first = Math.min(first, index);
    }
    for (PlacedEntry<K, V> entry : added) {
      int index = ~placed.search(entry, order);
      if (index < 0) {
        return null;
      }
      placed = placed.plus(index, entry);
      next = next.plus(index, part.apply(entry));
      first = Math.min(first, index);
    }
    // Nearly always, the first index that was touched shows a change.
    boolean differs =
        first < Math.min(result.size(), next.size())
            && !alike.test(result.get(first), next.get(first));
    return new Listing<>(this, order, placed, differs ? next : lastIfAlike(next));
  }
}
