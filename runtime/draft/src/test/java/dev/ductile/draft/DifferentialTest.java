package dev.ductile.draft;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random edits of random earlier versions, against the JDK's collections. */
class DifferentialTest {
  private static final int EDITS = 250;

  /** One operation, with its arguments chosen, to be applied to a draft and to its model. */
  private interface Step<C> extends Function<C, Object> {}

  private record Version<C>(C result, String text) {}

  private final Random random = new Random(20260101);

  private Integer value(int range) {
    return random.nextInt(30) == 0 ? null : Integer.valueOf(random.nextInt(range + 5));
  }

  private static Object done(Runnable work) {
    work.run();
    return "done";
  }

  private static <C> String outcome(Step<C> step, C collection) {
    try {
      return String.valueOf(step.apply(collection));
    } catch (IndexOutOfBoundsException e) {
      return "out of bounds";
    } catch (NoSuchElementException | IllegalStateException e) {
      return e.getClass().getName();
    }
  }

  private <C> void compare(
      C first,
      UnaryOperator<C> model,
      BiFunction<C, Consumer<C>, C> edit,
      Supplier<Step<C>> steps) {
    List<Version<C>> versions = new ArrayList<>(List.of(new Version<>(first, first.toString())));
    for (int i = 0; i < EDITS; i++) {
      int from = random.nextInt(5) == 0 ? random.nextInt(versions.size()) : versions.size() - 1;
      C base = versions.get(from).result();
      C expected = model.apply(base);
      C result =
          edit.apply(
              base,
              draft -> {
                for (int n = random.nextInt(6); n >= 0; n--) {
                  Step<C> step = steps.get();
                  assertThat(outcome(step, draft)).isEqualTo(outcome(step, expected));
                }
              });
      assertThat(result.toString()).isEqualTo(expected.toString());
      assertThat(result.equals(expected) && expected.equals(result)).isTrue();
      assertThat(result.hashCode()).isEqualTo(expected.hashCode());
      boolean equalToBase = expected.equals(model.apply(base));
      assertThat(result.equals(base)).isEqualTo(equalToBase);
      assertThat(base.equals(result)).isEqualTo(equalToBase);
      versions.add(new Version<>(result, expected.toString()));
    }
    versions.forEach(version -> assertThat(version.result().toString()).isEqualTo(version.text()));
  }

  private Step<List<Integer>> listStep(int size) {
    Integer value = value(size);
    int index = random.nextInt(size + 2);
    int length = random.nextInt(size / 8 + 2);
    List<Step<List<Integer>>> steps =
        List.of(
            list -> list.add(value),
            list -> done(() -> list.add(index, value)),
            list -> list.addAll(index, Collections.nCopies(2 * length, value)),
            list -> list.set(index, value),
            list -> list.remove(index),
            list -> list.remove(value),
            list -> list.indexOf(value) + " " + list.lastIndexOf(value),
            list -> done(() -> list.subList(index, index + length).clear()),
            list -> done(() -> Collections.reverse(list.subList(index, index + length))),
            list -> done(() -> list.listIterator(index).add(value)),
            list -> list.removeIf(each -> each != null && each % 17 == index % 17),
            list -> length == 0 && list.removeIf(each -> each == null || each % 4 != 0),
            list -> done(() -> list.sort(Comparator.nullsFirst(Comparator.comparing(n -> n % 7)))));
    return steps.get(random.nextInt(steps.size()));
  }

  private Step<Set<Integer>> setStep(int size) {
    Integer value = value(2 * size);
    int salt = random.nextInt(40);
    List<Step<Set<Integer>>> steps =
        List.of(
            set -> set.add(value),
            set -> set.addAll(List.of(salt, salt * 3, salt * 7)),
            set -> set.remove(value),
            set -> set.contains(value),
            set -> set.removeIf(each -> each == null || each % 40 == salt),
            set -> salt == 0 && set.retainAll(Arrays.asList(1, 2, 3, value)),
            set -> done(() -> removeFirst(set.iterator())));
    return steps.get(random.nextInt(steps.size()));
  }

  private static void removeFirst(Iterator<?> iterator) {
    iterator.next();
    iterator.remove();
  }

  private Step<Map<Integer, Integer>> mapStep(int size) {
    Integer key = value(2 * size);
    Integer value = value(size);
    int salt = random.nextInt(40);
    List<Step<Map<Integer, Integer>>> steps =
        List.of(
            map -> map.put(key, value),
            map -> map.putIfAbsent(key, value),
            map -> map.merge(key, salt, (a, b) -> a % 2 == 0 ? null : a + b),
            map -> map.remove(key),
            map -> map.getOrDefault(key, -1) + " " + map.containsValue(value),
            map -> map.values().remove(value),
            map -> map.keySet().removeIf(each -> each == null || each % 40 == salt),
            map -> map.entrySet().iterator().next().setValue(value),
            map -> done(() -> map.replaceAll((each, old) -> old == null ? value : old)),
            map -> salt == 0 ? done(map::clear) : map.size());
    return steps.get(random.nextInt(steps.size()));
  }

  private static List<Integer> numbers(int size) {
    return new ArrayList<>(IntStream.range(0, size).boxed().toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 120, 1000})
  void listIsLikeArrayList(int size) {
    compare(numbers(size), ArrayList::new, Drafts::editList, () -> listStep(size));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 8, 1000})
  void setIsLikeLinkedHashSet(int size) {
    compare(
        new LinkedHashSet<>(numbers(size)),
        LinkedHashSet::new,
        Drafts::editSet,
        () -> setStep(size));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 8, 1000})
  void mapIsLikeLinkedHashMap(int size) {
    Map<Integer, Integer> first = new LinkedHashMap<>();
    numbers(size).forEach(n -> first.put(n, n));
    compare(first, LinkedHashMap::new, Drafts::editMap, () -> mapStep(size));
  }

  @Test
  void sortedOnesAreLikeTreeSetAndTreeMap() {
    Comparator<Integer> order = Comparator.nullsLast(Comparator.comparing(n -> -n / 2));
    compare(
        new TreeSet<>(order),
        set -> new TreeSet<>((SortedSet<Integer>) set),
        Drafts::editSet,
        () -> setStep(100));
    compare(
        new TreeMap<>(order),
        map -> new TreeMap<>((SortedMap<Integer, Integer>) map),
        Drafts::editMap,
        () -> mapStep(100));
  }

  /** The model is a list of mutable elements, where a held element is what a draft should be. */
  @ParameterizedTest
  @ValueSource(ints = {6, 300})
  void draftsOfElementsFollowThemUntilTheyAreRemoved(int size) {
    List<StringBuilder> model = new ArrayList<>();
    numbers(size).forEach(n -> model.add(new StringBuilder(n + ":")));
    ListDraft<String, StringBuilder> draft =
        new DraftScope()
            .list(
                model.stream().map(String::valueOf).toList(),
                StringBuilder::new,
                StringBuilder::toString);
    List<List<StringBuilder>> held = new ArrayList<>();
    for (int i = 0; i < 1500; i++) {
      int index = random.nextInt(model.size());
      int end = Math.min(model.size(), index + 3);
      String text = i + ":";
      switch (model.size() < size ? 0 : random.nextInt(7)) {
        case 0 -> {
          model.addAll(index, List.of(new StringBuilder(text), new StringBuilder(text)));
          draft.addAll(index, List.of(text, text));
        }
        case 1 ->
            assertThat(draft.set(index, text))
                .isEqualTo(model.set(index, new StringBuilder(text)).toString());
        case 2 -> List.of(model, draft).forEach(list -> list.subList(index, end).clear());
        case 3 ->
            List.of(model, draft)
                .forEach(list -> list.removeIf(each -> each.toString().startsWith(index + "7")));
        default -> held.add(List.of(model.get(index), draft.edit(index)));
      }
      if (!held.isEmpty()) {
        held.get(random.nextInt(held.size())).forEach(each -> each.append('x'));
      }
      if (i % 25 == 0) {
        assertThat(draft.toString()).isEqualTo(model.toString());
      }
    }
  }

  /** Splits every bucket several times, closes gaps, and passes through the small form. */
  @ParameterizedTest
  @ValueSource(ints = {1, 1 << 12, 1 << 28})
  void mapThatGrowsChurnsAndShrinksIsLikeLinkedHashMap(int hashStride) {
    record Key(int number, int hash) {
      @Override
      public boolean equals(Object other) {
        return other instanceof Key key && number == key.number;
      }

      @Override
      public int hashCode() {
        return hash;
      }
    }
    Map<Key, Integer> expected = new LinkedHashMap<>();
    Map<Key, Integer> map = Map.of();
    for (int percentPuts : new int[] {95, 50, 0, 60, 0}) {
      for (int step = 0; step < 6000; step++) {
        int number = random.nextInt(900);
        Key key = new Key(number, number * hashStride);
        int value = step;
        Consumer<Map<Key, Integer>> change =
            random.nextInt(100) < percentPuts
                ? each -> each.put(key, value)
                : each -> each.remove(key);
        change.accept(expected);
        map = Drafts.editMap(map, change);
        if (step % 100 == 0) {
          assertThat(List.copyOf(map.entrySet())).isEqualTo(List.copyOf(expected.entrySet()));
          assertThat(expected.equals(map)).isTrue();
        }
      }
    }
  }
}
