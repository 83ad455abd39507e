package dev.ductile.test;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ductile.Reducer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScenarioTest {
  record Ticket(String issue, List<Integer> votes) {}

  record Desk(String name, Map<String, Ticket> tickets, Object extra) {}

  private final Scenario<Integer, Integer> dividing =
      Scenario.given((Integer state, Integer by) -> state / by, 12);

  private static String failureOf(Runnable check) {
    return assertThrows(AssertionError.class, check::run).getMessage();
  }

  @Test
  void reducesActionsInOrderAndGoesOnFromTheResult() {
    dividing
        .when(2, 3)
        .thenState(2)
        .when(1)
        .thenUnchanged()
        .when(2)
        .then(state -> assertThat(state).isEqualTo(1));
    assertThat(failureOf(() -> dividing.when(2).thenState(5)))
        .isEqualTo(
            "The state is not the expected one:\n  state: expected 5 but was 6\ngiven:  12\nwhen:   [2]\nresult: 6");
  }

  @Test
  void failureNamesOnlyTheComponentsThatDiffer() {
    Ticket other = new Ticket("x", List.of());
    Desk actual =
        new Desk("front", Map.of("1", new Ticket("printer", List.of(1, 2)), "2", other), 1L);
    Desk expected =
        new Desk("front", Map.of("1", new Ticket("screen", List.of(1, 3)), "3", other), 1);
    String message =
        failureOf(
            () ->
                Scenario.given((Desk state, Desk next) -> next, expected)
                    .when(actual)
                    .thenState(expected));
    assertThat(message)
        .contains("state.tickets[\"1\"].issue: expected \"screen\" but was \"printer\"");
    assertThat(message).contains("state.tickets[\"1\"].votes[1]: expected 3 but was 2");
    assertThat(message)
        .contains("state.tickets[\"3\"]: expected Ticket[issue=x, votes=[]] but was absent");
    assertThat(message).contains("state.tickets[\"2\"]: unexpected");
    assertThat(message).containsMatch("state.extra: expected 1 .Integer@\\w+. but was 1 .Long@");
    assertThat(message).doesNotContain("state.name");
  }

  @Test
  void equalCopyIsNotUnchanged() {
    var copying =
        Scenario.<List<String>, String>given((state, action) -> new ArrayList<>(state), List.of())
            .when("a");
    assertThat(failureOf(copying::thenUnchanged)).contains("another instance");
  }

  @Test
  void expectsAnExceptionFromTheLastActionOnly() {
    assertThat(dividing.when(2, 0).thenThrows(ArithmeticException.class))
        .hasMessageThat()
        .contains("zero");
    assertThat(failureOf(() -> dividing.when(0, 0).thenThrows(ArithmeticException.class)))
        .startsWith("Reducing 0 failed");
    assertThat(failureOf(() -> dividing.when(2).thenThrows(ArithmeticException.class)))
        .contains("nothing was thrown");
    assertThat(failureOf(() -> dividing.when(0).thenThrows(IllegalStateException.class)))
        .contains("but got java.lang.ArithmeticException");
  }

  @Test
  void failureOnALargeStateIsShortAndStillShowsTheDifference() {
    List<Integer> numbers = IntStream.range(0, 100_000).boxed().toList();
    Reducer<List<Integer>, List<Integer>> replace = (state, next) -> next;
    var scenario = Scenario.given(replace, numbers);
    String shorter =
        assertThrows(
                AssertionError.class,
                () -> scenario.when(numbers.subList(0, 99_999)).thenState(numbers))
            .getMessage();
    assertThat(shorter).containsMatch("expected \\.{3}.* 99999] but was \\.{3}.* 99998]");
    List<Integer> shifted = numbers.stream().map(number -> number + 1).toList();
    String allWrong =
        assertThrows(AssertionError.class, () -> scenario.when(shifted).thenState(numbers))
            .getMessage();
    assertThat(allWrong).contains("and 99970 more");
    assertThat(shorter.length() + allWrong.length()).isLessThan(15_000);
  }
}
