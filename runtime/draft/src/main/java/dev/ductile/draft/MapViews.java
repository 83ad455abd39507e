package dev.ductile.draft;

import dev.ductile.draft.frozen.FrozenList;
import dev.ductile.draft.frozen.FrozenMap;
import dev.ductile.draft.frozen.FrozenSet;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractCollection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/** The views of a map draft. */
@SuppressWarnings("serial") // Their values are serialized in their place.
final class MapViews {
  private MapViews() {}

  static final class Keys<K extends @Nullable Object, V extends @Nullable Object>
      extends LiveSet<K> {
    private final DraftMap<K, V> map;

    Keys(DraftMap<K, V> map) {
      super(map.scope);
      this.map = map;
    }

    @Override
    public Set<K> plain() {
      return FrozenSet.copyOf(map.stored().keySet());
    }

    @Override
    public int size() {
      return map.size();
    }

    @Override
    public boolean contains(@Nullable Object key) {
      return map.containsKey(key);
    }

    @Override
    public boolean remove(@Nullable Object key) {
      return map.removeKey(key);
    }

    @Override
    public void clear() {
      map.clear();
    }

    @Override
    public Iterator<K> iterator() {
      return map.<K>iterator(Map.Entry::getKey);
    }
  }

  static final class ValuesOf<K extends @Nullable Object, V extends @Nullable Object>
      extends AbstractCollection<V> implements Live, Serializable {
    private final DraftMap<K, V> map;

    ValuesOf(DraftMap<K, V> map) {
      this.map = map;
    }

    @Override
    public List<V> plain() {
      return FrozenList.copyOf(this);
    }

    @Override
    public int size() {
      return map.size();
    }

    @Override
    public void clear() {
      map.clear();
    }

    @Override
    public Iterator<V> iterator() {
      return map.<V>iterator(entry -> new LiveEntry<>(map, entry).getValue());
    }

    @Override
    public Spliterator<V> spliterator() {
      return Spliterators.spliterator(this, Spliterator.ORDERED);
    }

    @Serial
    private Object writeReplace() {
      return plain();
    }
  }

  static final class Entries<K extends @Nullable Object, V extends @Nullable Object>
      extends LiveSet<Map.Entry<K, V>> {
    private final DraftMap<K, V> map;

    Entries(DraftMap<K, V> map) {
      super(map.scope);
      this.map = map;
    }

    @Override
    public Set<Map.Entry<K, V>> plain() {
      return FrozenMap.copyOf(map.plain()).entrySet();
    }

    @Override
    public int size() {
      return map.size();
    }

    @Override
    public boolean contains(@Nullable Object object) {
      return object instanceof Map.Entry<?, ?> entry
          && map.containsKey(entry.getKey())
          && Objects.equals(map.get(entry.getKey()), entry.getValue());
    }

    @Override
    public boolean remove(@Nullable Object object) {
      scope.requireOpen();
      return object instanceof Map.Entry<?, ?> entry
          && contains(entry)
          && map.removeKey(entry.getKey());
    }

    @Override
    public void clear() {
      map.clear();
    }

    @Override
    public Iterator<Map.Entry<K, V>> iterator() {
      return map.<Map.Entry<K, V>>iterator(entry -> new LiveEntry<>(map, entry));
    }
  }
}
