package dev.ductile.draft.frozen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map whose entries are in a tree, in the map's order. Its versions can tell what they share. */
@SuppressWarnings("serial")
public abstract class TreeBackedMap<K extends @Nullable Object, V extends @Nullable Object>
    extends FrozenMap<K, V> {
  /** The entries that only the first of two maps has, and those that only the second has. */
  public record Unshared<K extends @Nullable Object, V extends @Nullable Object>(
      List<PlacedEntry<K, V>> removed, List<PlacedEntry<K, V>> added) {}

  final FrozenList<PlacedEntry<K, V>> entries;

  TreeBackedMap(FrozenList<PlacedEntry<K, V>> entries) {
    this.entries = entries;
  }

  /** Returns the entries, which other versions have too unless they were put or removed. */
  public final List<PlacedEntry<K, V>> placed() {
    return entries;
  }

  /** Returns the order of the entries. All versions of one map give the same instance. */
  public abstract Comparator<? super PlacedEntry<K, V>> order();

  /** Returns null unless both maps are of this kind, and in one order. */
  @SuppressWarnings("ReferenceEquality")
  public static <K extends @Nullable Object, V extends @Nullable Object>
      @Nullable Unshared<K, V> unshared(Map<K, V> before, Map<K, V> after) {
    if (!(before instanceof TreeBackedMap<K, V> old
        && after instanceof TreeBackedMap<K, V> next
        && old.order() == next.order())) {
      return null;
    }
    Unshared<K, V> unshared = new Unshared<>(new ArrayList<>(), new ArrayList<>());
    for (Gap gap : Gap.between(old.entries, next.entries)) {
      old.merge(
          old.entries.toArray(gap.from(), gap.to()),
          next.entries.toArray(gap.otherFrom(), gap.otherTo()),
          unshared);
    }
    return unshared;
  }

  @SuppressWarnings({"unchecked", "NullAway"})
  private void merge(@Nullable Object[] mine, @Nullable Object[] theirs, Unshared<K, V> unshared) {
    for (int i = 0, j = 0; i < mine.length || j < theirs.length; ) {
      if (i < mine.length && j < theirs.length && mine[i] == theirs[j]) {
        i++;
        j++;
      } else if (j == theirs.length
          || (i < mine.length
              && order().compare((PlacedEntry<K, V>) mine[i], (PlacedEntry<K, V>) theirs[j])
                  <= 0)) {
        unshared.removed().add((PlacedEntry<K, V>) mine[i++]);
      } else {
        unshared.added().add((PlacedEntry<K, V>) theirs[j++]);
      }
    }
  }

  @Override
  public final int size() {
    return entries.size();
  }

  @Override
  @SuppressWarnings("unchecked") // The iterator is read-only.
  final Iterator<Entry<K, V>> entries() {
    return (Iterator<Entry<K, V>>) (Iterator<?>) entries.iterator();
  }
}
