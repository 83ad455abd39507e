package dev.ductile;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelectorsTest {
  private final AtomicInteger runs = new AtomicInteger();

  private static Function<List<Object>, Object> at(int index) {
    return state -> state.get(index);
  }

  private List<Object> combine(Object... inputs) {
    runs.incrementAndGet();
    return Arrays.asList(inputs);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void recomputesOnlyWhenOneOfItsInputsChanged(int inputs) {
    Function<List<Object>, List<Object>> selector =
        switch (inputs) {
          case 1 -> Selectors.memoize(at(0), a -> combine(a));
          case 2 -> Selectors.memoize(at(0), at(1), (a, b) -> combine(a, b));
          case 3 -> Selectors.memoize(at(0), at(1), at(2), (a, b, c) -> combine(a, b, c));
          default ->
              Selectors.memoize(at(0), at(1), at(2), at(3), (a, b, c, d) -> combine(a, b, c, d));
        };
    List<Object> state = Arrays.asList(null, null, null, null, null);
    assertThat(selector.apply(state)).isSameInstanceAs(selector.apply(state));
    for (int i = 0; i < state.size(); i++) {
      state.set(i, "changed " + i);
      assertThat(selector.apply(state)).isEqualTo(state.subList(0, inputs));
    }
    assertThat(runs.get()).isEqualTo(1 + inputs);
  }

  @Test
  void comparesBoxesAndStringsByValueAndTheRestByIdentity() {
    Function<Integer, List<Object>> byValue =
        Selectors.memoize(n -> n + 1000L, n -> "n" + n, (a, b) -> combine(a, b));
    assertThat(byValue.apply(1)).isSameInstanceAs(byValue.apply(1));
    Function<Integer, List<Object>> byIdentity =
        Selectors.memoize(n -> new ArrayList<>(), a -> combine(a));
    assertThat(byIdentity.apply(1)).isNotSameInstanceAs(byIdentity.apply(1));
  }

  @Test
  void neverGivesAThreadAnotherThreadsResult() {
    Function<Integer, Integer> square = Selectors.memoize(n -> n, n -> n * n);
    IntStream.range(0, 4)
        .mapToObj(
            n ->
                Threads.start(
                    () ->
                        IntStream.range(0, 50_000)
                            .forEach(i -> assertThat(square.apply(n)).isEqualTo(n * n))))
        .toList()
        .forEach(CompletableFuture::join);
  }
}
