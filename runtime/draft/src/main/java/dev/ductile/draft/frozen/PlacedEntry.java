package dev.ductile.draft.frozen;

import java.util.AbstractMap;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A map's entry that knows its key's hash, and its place in the order of insertion. */
@SuppressWarnings("serial")
public final class PlacedEntry<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap.SimpleImmutableEntry<K, V> {
  /** The order of insertion. Places only grow, and are never numbered anew. */
  public static final Comparator<PlacedEntry<?, ?>> BY_PLACE =
      (one, other) -> Long.compare(one.place, other.place);

  final int hash;
  final long place;

  PlacedEntry(K key, V value, int hash, long place) {
    super(key, value);
    this.hash = hash;
    this.place = place;
  }

  /** Creates an entry for a map that does not hash. */
  public PlacedEntry(K key, V value, long place) {
    this(key, value, 0, place);
  }

  PlacedEntry<K, V> with(V value) {
    return new PlacedEntry<>(getKey(), value, hash, place);
  }

  @SuppressWarnings("ReferenceEquality")
  boolean isFor(@Nullable Object key, int hash) {
    // Objects.equals would share its type profile with all other code.
    return key == getKey() || (this.hash == hash && key != null && key.equals(getKey()));
  }
}
