package dev.ductile.draft;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangesTest {
  private final Random random = new Random(3);

  /** Applies the changes, checks their form, and returns how many elements they hold. */
  private static <E> int sizeOfChanges(List<E> before, List<E> after) {
    List<E> list = new ArrayList<>(before);
    int size = 0;
    int end = -1;
    for (ListChange<E> change : Changes.between(before, after)) {
      assertThat(change.index()).isGreaterThan(end);
      assertThat(change.removed().size() + change.added().size()).isGreaterThan(0);
      List<E> range = list.subList(change.index(), change.index() + change.removed().size());
      assertThat(range).isEqualTo(change.removed());
      range.clear();
      range.addAll(change.added());
      end = change.index() + change.added().size();
      size += change.removed().size() + change.added().size();
    }
    assertThat(list).isEqualTo(after);
    assertThat(before.equals(after)).isEqualTo(new ArrayList<>(before).equals(list));
    return size;
  }

  private List<Integer> edited(List<Integer> list, int edits, int kinds) {
    return Drafts.editList(
        list,
        draft -> {
          for (int i = 0; i < edits; i++) {
            if (draft.isEmpty() || random.nextBoolean()) {
              draft.add(
                  random.nextInt(draft.size() + 1), i % 9 == 8 ? null : random.nextInt(kinds));
            } else {
              draft.remove(random.nextInt(draft.size()));
            }
          }
        });
  }

  /** With few kinds of element there are many ways to match them. */
  @ParameterizedTest
  @CsvSource({"0, 2", "5, 2", "40, 1", "40, 1000", "1100, 2", "5000, 100000"})
  void listChangesAreNoMoreThanTheEdits(int size, int kinds) {
    List<Integer> base = Drafts.copyOf(random.ints(size, 0, kinds).boxed().toList());
    for (int round = 0; round < 60; round++) {
      int edits = round % 3 == 0 ? random.nextInt(101) : random.nextInt(4);
      List<Integer> left = edited(base, edits, kinds);
      List<Integer> right = edited(base, edits, kinds);
      assertThat(sizeOfChanges(base, left)).isAtMost(edits);
      assertThat(sizeOfChanges(left, base)).isAtMost(edits);
      assertThat(sizeOfChanges(left, right)).isAtMost(2 * edits);
      assertThat(sizeOfChanges(new ArrayList<>(left), right)).isAtMost(2 * edits);
      base = right;
    }
    sizeOfChanges(base, edited(base, 3_000, kinds));
  }

  @ParameterizedTest
  @CsvSource({"3, false", "20, false", "3000, false", "20, true", "3000, true"})
  void mapChangesAreThoseOfPlainCopies(int size, boolean sorted) {
    Map<Integer, Object> plain = sorted ? new TreeMap<>() : new LinkedHashMap<>();
    IntStream.range(0, size).forEach(key -> plain.put(key, "old"));
    List<Map<Integer, Object>> versions = new ArrayList<>(List.of(Drafts.copyOf(plain)));
    for (int round = 0; round < 200; round++) {
      Map<Integer, Object> before = versions.get(random.nextInt(versions.size()));
      Map<Integer, Object> after =
          Drafts.editMap(
              versions.get(random.nextInt(versions.size())),
              draft -> {
                draft.remove(random.nextInt(size));
                draft.put(random.nextInt(size + 5), random.nextBoolean() ? "old" : new Object());
              });
      versions.add(after);
      Map<Integer, Object> replayed = new HashMap<>(before);
      for (MapChange<Integer, Object> change : Changes.between(before, after)) {
        assertThat(change).isEqualTo(expected(change.key(), replayed, after));
        replayed.compute(change.key(), (key, old) -> after.get(key));
      }
      assertThat(replayed).isEqualTo(after);
      assertThat(before.equals(after)).isEqualTo(new HashMap<>(before).equals(replayed));
    }
  }

  private static MapChange<Integer, Object> expected(
      int key, Map<Integer, Object> before, Map<Integer, Object> after) {
    assertThat(before.get(key)).isNotEqualTo(after.get(key));
    if (!before.containsKey(key)) {
      return new MapChange.Added<>(key, after.get(key));
    }
    return after.containsKey(key)
        ? new MapChange.Replaced<>(key, before.get(key), after.get(key))
        : new MapChange.Removed<>(key, before.get(key));
  }

  @Test
  void keysAreMatchedByEqualsAlsoInASortedMap() {
    Map<String, Integer> plain = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    plain.put("a", 1);
    Map<String, Integer> before = Drafts.copyOf(plain);
    assertThat(
            Changes.between(
                before, Drafts.editMap(before, draft -> draft.put("A", draft.remove("a")))))
        .containsExactly(new MapChange.Removed<>("a", 1), new MapChange.Added<>("A", 1));
  }
}
