package dev.ductile.draft;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.testing.GcFinalization;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Versions share what they can, and keep nothing else alive. */
class SharingTest {
  private static Map<Object, Object> mapOf(int size) {
    return Drafts.copyOf(
        IntStream.range(0, size)
            .boxed()
            .collect(Collectors.<Integer, Object, Object>toMap(key -> key, key -> new Object())));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 2_000})
  void removedKeyAndTheValuesOfCopiedKeysAreLetGo(int size) {
    Object[] key = {new Object()};
    Map<Object, Object> map =
        Drafts.editMap(
            Drafts.editMap(mapOf(size), draft -> draft.put(key[0], 1)),
            draft -> draft.remove(key[0]));
    var removed = new WeakReference<>(key[0]);
    key[0] = null;
    GcFinalization.awaitClear(removed);
    var value = new WeakReference<>(map.get(1));
    Set<Object> keys = Drafts.copyOf(map.keySet());
    map = Map.of();
    GcFinalization.awaitClear(value);
    assertThat(keys).hasSize(size + map.size());
  }

  @Test
  void draftThatIsKeptAsTheNextBaseFormsNoChain() {
    DraftScope first = new DraftScope();
    List<String> list = first.list(List.of("a"));
    first.end();
    var oldest = new WeakReference<>(list);
    for (int i = 0; i < 50_000; i++) {
      DraftScope scope = new DraftScope();
      List<String> draft = scope.list(list);
      scope.end();
      assertThat(scope.valueOf(draft) == list).isTrue();
      list = draft;
    }
    assertThat(list).containsExactly("a");
    GcFinalization.awaitClear(oldest);
    assertThat(Drafts.editList(list, draft -> draft.add("b"))).containsExactly("a", "b").inOrder();
  }

  @Test
  void nestedMapsCompareEachValueOnce() {
    int[] comparisons = {0};
    class Text {
      @Override
      public boolean equals(Object other) {
        return ++comparisons[0] > 0 && other instanceof Text;
      }

      @Override
      public int hashCode() {
        return 0;
      }
    }
    Map<Object, Object> base = mapOf(20);
    UnaryOperator<Object> nested =
        inner -> {
          for (int depth = 0; depth < 25; depth++) {
            List<Object> content = Drafts.copyOf(List.of(new Text(), inner));
            inner =
                Drafts.editMap(depth % 2 == 0 ? base : Map.of(), draft -> draft.put(3, content));
          }
          return inner;
        };
    assertThat(nested.apply("a").equals(nested.apply("b"))).isFalse();
    assertThat(nested.apply("a").equals(nested.apply("a"))).isTrue();
    assertThat(comparisons[0]).isEqualTo(50);
  }
}
