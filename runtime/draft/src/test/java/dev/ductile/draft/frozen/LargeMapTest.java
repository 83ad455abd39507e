package dev.ductile.draft.frozen;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.testing.GcFinalization;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargeMapTest {
  private final Random random = new Random(7);

  private record Key(int id, int hash) {
    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && key.id == id;
    }
  }

  /** The fewer bits a hash has, the more keys share a bucket. */
  @ParameterizedTest
  @ValueSource(ints = {-1, 0xFFFF_0000, 0x3FF, 0x8000_0181})
  void everyVersionFindsItsKeysWhileTheTableGrows(int hashBits) {
    List<Key> keys = new ArrayList<>();
    List<Map<Key, Integer>> versions = new ArrayList<>();
    FrozenMap<Key, Integer> map = LargeMap.of(Collections.emptyIterator());
    for (int id = 0; id < 700; id++) {
      keys.add(new Key(id, random.nextInt() & hashBits));
      map = map.with(keys.get(id), id);
      versions.add(map);
    }
    for (int last = 0; last < versions.size(); last++) {
      Map<Key, Integer> version = versions.get(last);
      assertThat(keys.stream().filter(version::containsKey).toList())
          .isEqualTo(keys.subList(0, last + 1));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 10, 19})
  void bucketLetsGoOfARemovedValue(int removed) {
    FrozenMap<Key, Object> map = LargeMap.of(Collections.emptyIterator());
    for (int id = 0; id < 20; id++) {
      map = map.with(new Key(id, 0), new Object());
    }
    var value = new WeakReference<>(map.get(new Key(removed, 0)));

    map = map.without(new Key(removed, 0));

    GcFinalization.awaitClear(value);
    assertThat(map).hasSize(19);
  }

  @Test
  void keysWhoseHalvesAreAlikeSpreadOverThePages() {
    Set<Integer> firstBits = new HashSet<>();
    for (int i = 0; i < 20_000; i++) {
      firstBits.add(HashTrie.hashOf(i << 16 | i) >>> 20);
    }
    assertThat(firstBits.size()).isGreaterThan(3_500);
  }
}
