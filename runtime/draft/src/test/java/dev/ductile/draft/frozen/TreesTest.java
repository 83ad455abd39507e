package dev.ductile.draft.frozen;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreesTest {
  /** Returns the node's height. */
  private static int check(Object node, boolean isLast) {
    Object[] items = node instanceof Branch branch ? branch.children : (Object[]) node;
    assertThat(items.length).isAtMost(Trees.MAX_WIDTH);
    assertThat(items.length).isAtLeast(isLast ? 1 : Trees.MIN_WIDTH);
    if (!(node instanceof Branch branch)) {
      return 0;
    }
    assertThat(branch.ends).isEqualTo(Branch.of(items).ends);
    for (int slot = 0; slot < items.length; slot++) {
      assertThat(branch.firsts[slot]).isSameInstanceAs(Trees.get(items[slot], 0));
    }
    int height = check(items[items.length - 1], isLast);
    for (int slot = 0; slot < items.length - 1; slot++) {
      assertThat(check(items[slot], false)).isEqualTo(height);
    }
    return height + 1;
  }

  /** Edits go anywhere, or mostly to the front or the end. */
  @ParameterizedTest
  @CsvSource({"0, 0", "0, -1", "0, 1", "33, 1", "1025, 0", "1025, -1"})
  void treeKeepsItsShapeAsItGrowsAndShrinks(int size, int bias) {
    Random random = new Random(size + bias);
    List<Integer> model = new ArrayList<>(Collections.nCopies(size, -1));
    FrozenList<Integer> list = FrozenList.copyOf(model);
    for (int step = 0; step < 6_000 || !model.isEmpty(); step++) {
      boolean adds = model.isEmpty() || random.nextInt(10) < (step < 6_000 ? 7 : 2);
      int bound = model.size() + (adds ? 1 : 0);
      int index = bias == 0 || step % 10 == 0 ? random.nextInt(bound) : bias < 0 ? 0 : bound - 1;
      if (adds) {
        model.add(index, step);
        list = list.plus(index, step);
      } else if (step % 7 == 0) {
        model.set(index, step);
        list = list.with(index, step);
      } else {
        model.remove(index);
        list = list.minus(index);
      }
      if (step % 23 == 0 && !model.isEmpty()) {
        check(list.root, true);
        assertThat(Arrays.asList(list.toArray())).isEqualTo(model);
        assertThat(list.equals(model)).isTrue();
      }
    }
    assertThat(list).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 32, 33, 1_500})
  void searchAgreesWithTheJdks(int size) {
    List<Integer> evens = IntStream.range(0, size).mapToObj(i -> 2 * i).toList();
    FrozenList<Integer> list = FrozenList.copyOf(evens);
    for (int wanted = -1; wanted <= 2 * size; wanted++) {
      assertThat(list.search(wanted, Comparator.naturalOrder()))
          .isEqualTo(Collections.binarySearch(evens, wanted));
    }
  }

  @Test
  void gapsOfAFewEditsAreAFewLeaves() {
    FrozenList<Integer> list = FrozenList.copyOf(Collections.nCopies(200_000, 0));
    FrozenList<Integer> edited = list.plus(5, 1).minus(100_000).with(199_999, 2);
    List<Gap> gaps = Gap.between(list, edited);
    assertThat(gaps).hasSize(3);
    gaps.forEach(gap -> assertThat(gap.to() - gap.from()).isAtMost(2 * Trees.MAX_WIDTH));
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 1_024, 5_000, 33_000})
  void outsideTheirGapsTwoVersionsHoldTheSameInstances(int size) {
    Random random = new Random(size);
    FrozenList<Object> base = FrozenList.copyOf(Stream.generate(Object::new).limit(size).toList());
    UnaryOperator<FrozenList<Object>> edited =
        list -> {
          for (int edits = random.nextInt(4); edits > 0; edits--) {
            int index = random.nextBoolean() ? list.size() : random.nextInt(list.size());
            for (int run = 1 << random.nextInt(7); run > 0; run--) {
              list =
                  index < list.size() && edits % 2 == 0 && list.size() > 1
                      ? list.minus(index)
                      : list.plus(index, new Object());
            }
          }
          return list;
        };
    for (int round = 0; round < 200; round++) {
      FrozenList<Object> one = edited.apply(base);
      FrozenList<Object> other = edited.apply(base);
      int mine = 0;
      int theirs = 0;
      List<Gap> gaps = new ArrayList<>(Gap.between(one, other));
      gaps.add(new Gap(one.size(), one.size(), other.size(), other.size()));
      for (Gap gap : gaps) {
        assertThat(
                Arrays.equals(
                    one.toArray(mine, gap.from()), other.toArray(theirs, gap.otherFrom())))
            .isTrue();
        mine = gap.to();
        theirs = gap.otherTo();
      }
      base = round % 10 == 9 ? other : base;
    }
  }
}
