package dev.ductile.draft.frozen;

import java.util.AbstractMap.SimpleImmutableEntry;
import org.jspecify.annotations.Nullable;

/** A large map's entry, which knows its key's hash and its place in the map's order. */
@SuppressWarnings("serial")
final class PlacedEntry extends SimpleImmutableEntry<@Nullable Object, @Nullable Object> {
  final int hash;
  final int place;

  /**
   * The rest of its bucket. Only a bucket's own copies have one: in the order, it would keep
   * removed values alive.
   */
  final @Nullable PlacedEntry next;

  PlacedEntry(@Nullable Object key, @Nullable Object value, int hash, int place) {
    this(key, value, hash, place, null);
  }

  private PlacedEntry(
      @Nullable Object key,
      @Nullable Object value,
      int hash,
      int place,
      @Nullable PlacedEntry next) {
    super(key, value);
    this.hash = hash;
    this.place = place;
    this.next = next;
  }

  /** Only the low bits choose a bucket, so the high ones are mixed into them. */
  static int hashOf(@Nullable Object key) {
    // Here and in isFor, the helpers of Objects would share their type profile with all other code.
    int code = key == null ? 0 : key.hashCode();
    return code ^ (code >>> 16);
  }

  @SuppressWarnings("ReferenceEquality")
  boolean isFor(@Nullable Object key, int hash) {
    return this.hash == hash && (key == getKey() || (key != null && key.equals(getKey())));
  }

  @SuppressWarnings("ReferenceEquality")
  PlacedEntry before(@Nullable PlacedEntry rest) {
    return rest == next ? this : new PlacedEntry(getKey(), getValue(), hash, place, rest);
  }
}
