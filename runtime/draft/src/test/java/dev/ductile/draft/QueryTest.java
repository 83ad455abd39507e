package dev.ductile.draft;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ductile.draft.frozen.FrozenList;
import dev.ductile.draft.frozen.Gap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryTest {
  record Task(int owner, int due) {}

  record App(Map<Integer, Task> tasks, int owner, boolean latestFirst) {
    App edit(Consumer<Map<Integer, Task>> recipe) {
      return new App(Drafts.editMap(tasks, recipe), owner, latestFirst);
    }
  }

  private final Random random = new Random(5);
  private final AtomicInteger tested = new AtomicInteger();
  private final Query<App, Integer, Task> mine =
      Query.of(App::tasks)
          .where(task -> tested.incrementAndGet() > 0 && task != null)
          .where(App::owner, (owner, task) -> task.owner() != owner);
  private final Query<App, Integer, Task> sorted = mine.sorted(App::latestFirst, QueryTest::byDue);
  private final Function<App, List<Task>> rows = sorted.values();
  private final Function<App, List<Integer>> ids = sorted.keys();
  private final Function<App, List<Integer>> unsorted = mine.keys();
  private final Function<App, Long> days =
      mine.fold(0L, (sum, task) -> sum + task.due(), (sum, task) -> sum - task.due());

  private static Comparator<Task> byDue(boolean latestFirst) {
    return comparingInt(task -> latestFirst ? -task.due() : task.due());
  }

  private Task anyTask() {
    return random.nextInt(20) == 0 ? null : new Task(random.nextInt(3), random.nextInt(30));
  }

  private App appOf(Map<Integer, Task> tasks, int size) {
    random.ints(size, 0, 2 * size).forEach(id -> tasks.put(id, anyTask()));
    return new App(Drafts.copyOf(tasks), 0, false);
  }

  private void assertLikeAStream(App app) {
    var shown =
        app.tasks().entrySet().stream()
            .filter(each -> each.getValue() != null && each.getValue().owner() != app.owner())
            .toList();
    var inOrder =
        shown.stream().sorted(Map.Entry.comparingByValue(byDue(app.latestFirst()))).toList();
    assertThat(unsorted.apply(app)).isEqualTo(shown.stream().map(Map.Entry::getKey).toList());
    assertThat(ids.apply(app)).isEqualTo(inOrder.stream().map(Map.Entry::getKey).toList());
    assertThat(Changes.between(rows.apply(app), inOrder.stream().map(Map.Entry::getValue).toList()))
        .isEmpty();
    assertThat(days.apply(app))
        .isEqualTo(shown.stream().mapToLong(each -> each.getValue().due()).sum());
  }

  private List<App> randomVersions(int size, boolean sortedMap) {
    List<App> apps =
        new ArrayList<>(
            List.of(
                appOf(
                    sortedMap ? new TreeMap<>(Comparator.reverseOrder()) : new LinkedHashMap<>(),
                    size)));
    for (int step = 0; step < 300; step++) {
      App app = apps.get(Math.max(0, apps.size() - 1 - random.nextInt(3)));
      int id = random.nextInt(2 * size);
      apps.add(
          switch (step % 30) {
            case 10 -> new App(app.tasks(), random.nextInt(3), random.nextBoolean());
            case 20 ->
                new App(
                    sortedMap ? new TreeMap<>(app.tasks()) : new HashMap<>(app.tasks()),
                    app.owner(),
                    app.latestFirst());
            default ->
                app.edit(
                    draft -> {
                      draft.put(random.nextInt(2 * size), anyTask());
                      draft.put(id, draft.remove(id));
                      draft.remove(random.nextInt(2 * size));
                    });
          });
    }
    return apps;
  }

  @ParameterizedTest
  @CsvSource({"3, false", "60, false", "1500, false", "3, true", "1500, true"})
  void resultIsThatOfAStream(int size, boolean sortedMap) {
    randomVersions(size, sortedMap).forEach(this::assertLikeAStream);
  }

  @Test
  void threadsMayShareASelector() {
    randomVersions(300, false).parallelStream().forEach(this::assertLikeAStream);
  }

  @Test
  void anotherVersionCostsOnlyWhatChanged() {
    App app = appOf(new LinkedHashMap<>(), 5_000).edit(draft -> draft.put(-1, new Task(1, 0)));
    List<Task> before = rows.apply(app);
    tested.set(0);
    List<Task> after = rows.apply(app.edit(draft -> draft.put(-1, new Task(1, 99))));
    assertThat(tested.get()).isEqualTo(2);
    assertThat(Changes.between(before, after)).hasSize(2);
    assertThat(Gap.between((FrozenList<Task>) before, (FrozenList<Task>) after)).hasSize(2);
  }

  @Test
  void resultThatIsAsItWasKeepsItsInstance() {
    App app = appOf(new LinkedHashMap<>(), 500).edit(draft -> draft.put(-1, new Task(1, 5)));
    List<Integer> first = ids.apply(app);
    Long sum = days.apply(app);
    for (App alike :
        List.of(
            app.edit(draft -> draft.put(-1, new Task(2, 5))),
            app.edit(draft -> draft.put(-2, new Task(0, 7))),
            new App(new LinkedHashMap<>(app.tasks()), 0, false))) {
      assertThat(ids.apply(alike)).isSameInstanceAs(first);
      assertThat(days.apply(alike)).isSameInstanceAs(sum);
    }
  }

  @Test
  void draftIsTakenAtItsValueSoFar() {
    appOf(new LinkedHashMap<>(), 100)
        .edit(
            draft -> {
              App inside = new App(draft, 0, false);
              assertLikeAStream(inside);
              draft.put(-1, new Task(1, 1));
              assertLikeAStream(inside);
            });
  }

  @Test
  void functionThatThrowsLeavesTheSelectorUsable() {
    var inverses =
        Query.of((Map<Integer, Integer> map) -> map)
            .sorted(comparingInt(value -> 100 / value))
            .values();
    Map<Integer, Integer> map =
        Drafts.copyOf(IntStream.rangeClosed(1, 50).boxed().collect(toMap(key -> key, key -> key)));
    List<Integer> before = inverses.apply(map);
    assertThrows(
        ArithmeticException.class,
        () -> inverses.apply(Drafts.editMap(map, draft -> draft.put(7, 0))));
    assertThat(inverses.apply(map)).isSameInstanceAs(before);
  }
}
