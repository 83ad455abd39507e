package dev.ductile.draft.frozen;

import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A large map's entry, which knows its key's hash and its place in the map's order. */
@SuppressWarnings("serial")
final class PlacedEntry extends SimpleImmutableEntry<@Nullable Object, @Nullable Object> {
  final int hash;
  final int place;

  PlacedEntry(@Nullable Object key, @Nullable Object value, int hash, int place) {
    super(key, value);
    this.hash = hash;
    this.place = place;
  }

  /** Only the low bits choose a bucket, so the high ones are mixed into them. */
  static int hashOf(@Nullable Object key) {
    int code = Objects.hashCode(key);
    return code ^ (code >>> 16);
  }

  boolean isFor(@Nullable Object key, int hash) {
    return this.hash == hash && Objects.equals(key, getKey());
  }
}
