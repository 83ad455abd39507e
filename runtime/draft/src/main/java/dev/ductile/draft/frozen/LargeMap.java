package dev.ductile.draft.frozen;

import io.vavr.collection.HashMap;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * A hash trie for reading by key, beside {@link Pages} for reading in order. A second trie leads
 * from a key to its place: keeping that in the first would cost each read another cache miss.
 */
@SuppressWarnings("serial")
final class LargeMap<K extends @Nullable Object, V extends @Nullable Object>
    extends FrozenMap<K, V> {
  private static final Long NOWHERE = -1L;

  private final HashMap<@Nullable Object, @Nullable Object> values;
  private final HashMap<@Nullable Object, Long> places;
  private final Pages pages;
  private final long nextPlace;

  private LargeMap(
      HashMap<@Nullable Object, @Nullable Object> values,
      HashMap<@Nullable Object, Long> places,
      Pages pages,
      long nextPlace,
      @Nullable Object lastWritten) {
    super(lastWritten);
    this.values = values;
    this.places = places;
    this.pages = pages;
    this.nextPlace = nextPlace;
  }

  static <K extends @Nullable Object, V extends @Nullable Object> LargeMap<K, V> empty() {
    return new LargeMap<>(HashMap.empty(), HashMap.empty(), Pages.EMPTY, 0, null);
  }

  @Override
  public int size() {
    return values.size();
  }

  @Override
  @Nullable Object find(@Nullable Object key, @Nullable Object otherwise) {
    return values.getOrElse(key, otherwise);
  }

  @Override
  Iterator<Entry<K, V>> entries() {
    return pages.entries();
  }

  @Override
  public FrozenMap<K, V> with(K key, V value) {
    long place = places.getOrElse(key, NOWHERE);
    boolean isNew = place < 0;
    return new LargeMap<>(
        values.put(key, value),
        isNew ? places.put(key, nextPlace) : places,
        pages.with(isNew ? nextPlace : place, key, value),
        isNew ? nextPlace + 1 : nextPlace,
        key);
  }

  @Override
  public FrozenMap<K, V> without(@Nullable Object key) {
    long place = places.getOrElse(key, NOWHERE);
    if (place < 0) {
      return this;
    }
    Pages rest = pages.without(place);
    return size() <= SmallMap.MAX_SIZE / 2
        ? SmallMap.<K, V>empty().withAll(rest.entries())
        : new LargeMap<>(values.remove(key), places.remove(key), rest, nextPlace, lastWritten);
  }
}
