package dev.ductile.draft;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class DraftsTest {
  private final DraftScope scope = new DraftScope();

  private static Object reread(Object value) throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  @SuppressWarnings("JdkObsolete") // A list without random access is read another way.
  void writingWhatIsThereKeepsTheBase() {
    List<Object> list = new LinkedList<>(List.of("a", 1000, Double.NaN));
    List<Object> sameList =
        Drafts.editList(
            list,
            draft -> {
              draft.set(0, String.valueOf(new char[] {'a'}));
              draft.set(1, 1000);
              draft.set(2, Double.NaN);
              draft.remove("absent");
              draft.sort(Comparator.comparing(Objects::isNull));
              draft.subList(1, 1).clear();
            });
    assertThat(sameList).isSameInstanceAs(list);
    Map<String, Long> map = Map.of("a", 1000L);
    assertThat(Drafts.editMap(map, draft -> draft.replaceAll((key, n) -> 1000L)))
        .isSameInstanceAs(map);
    Set<String> empty = Set.of();
    assertThat(Drafts.editSet(empty, Set::clear)).isSameInstanceAs(empty);
  }

  @Test
  void anyOtherValueIsAChangeThoughItIsEqual() {
    List<String> twin = new ArrayList<>();
    assertThat(Drafts.editList(List.of(List.<String>of()), draft -> draft.set(0, twin)).get(0))
        .isSameInstanceAs(twin);
    assertThat(Drafts.editList(List.of(0.0), draft -> draft.set(0, -0.0))).containsExactly(-0.0);
  }

  @Test
  void baseThatRefusesNullQueriesAnswersThem() {
    for (Map<String, String> base :
        List.of(
            Map.of("a", "b"),
            new TreeMap<>(Map.of("a", "b")),
            new ConcurrentHashMap<>(Map.of("a", "b")))) {
      MapDraft<String, String, StringBuilder> map =
          scope.map(base, StringBuilder::new, StringBuilder::toString);
      map.edit("a");
      assertThat(map.get(null)).isNull();
      assertThat(map.remove(null)).isNull();
      assertThat(map.containsValue(null)).isFalse();
      assertThat(scope.set(base.keySet()).remove(null)).isFalse();
    }
    assertThat(scope.list(List.of("a")).indexOf(null)).isEqualTo(-1);
  }

  @Test
  void everyWriteFailsOnceTheEditHasEnded() {
    ListDraft<String, StringBuilder> list =
        scope.list(List.of("a"), StringBuilder::new, StringBuilder::toString);
    Set<String> set = scope.set(Set.of("a"));
    MapDraft<String, String, StringBuilder> map =
        scope.map(Map.of("a", "b"), StringBuilder::new, StringBuilder::toString);
    scope.end();
    List<Executable> writes =
        List.of(
            () -> list.set(0, "a"),
            () -> list.remove("absent"),
            () -> list.addAll(List.of()),
            () -> list.subList(0, 0).clear(),
            () -> list.sort(null),
            () -> list.editWhere(each -> false, each -> {}),
            () -> set.add("a"),
            () -> set.removeIf(each -> false),
            () -> map.putIfAbsent("a", "b"),
            () -> map.merge("a", "c", String::concat),
            () -> map.keySet().remove("absent"),
            () -> map.values().remove("b"),
            () -> map.entrySet().iterator().next().setValue("b"),
            () -> map.editIfPresent("absent", each -> {}));
    for (Executable write : writes) {
      assertThat(assertThrows(IllegalStateException.class, write))
          .hasMessageThat()
          .contains("has ended");
    }
    assertThat(List.of(list, set, map).toString()).isEqualTo("[[a], [a], {a=b}]");
  }

  @Test
  void draftsAndTheirViewsAreStoredAtTheirValue() {
    List<String> list = scope.list(List.of("a", "b"));
    Map<String, String> map = scope.map(Map.of("k", "v"));
    List<Object> stored = scope.list(List.of());
    stored.addAll(
        List.of(list, list.subList(0, 1), map, map.keySet(), map.values(), map.entrySet()));
    list.clear();
    map.clear();
    assertThat(stored.toString()).isEqualTo("[[a, b], [a], {k=v}, [k], [v], [k=v]]");
  }

  @Test
  void draftsAndTheirViewsSerializeAsTheirValue() throws Exception {
    ListDraft<String, StringBuilder> list =
        scope.list(List.of("a"), StringBuilder::new, StringBuilder::toString);
    list.edit(0).append("b");
    Map<String, String> map = scope.map(Map.of("k", "v"));
    Object copy =
        reread(
            List.of(
                list, list.subList(0, 1), scope.set(Set.of(1)), map, map.keySet(), map.values()));
    assertThat(copy)
        .isEqualTo(
            List.of(List.of("ab"), List.of("ab"), Set.of(1), map, Set.of("k"), List.of("v")));
  }

  @Test
  void onlyReadingAValueBuildsIt() {
    AtomicInteger built = new AtomicInteger();
    Function<StringBuilder, String> build = text -> text + "#" + built.incrementAndGet();
    MapDraft<String, String, StringBuilder> map =
        scope.map(Map.of("a", "", "b", ""), StringBuilder::new, build);
    ListDraft<String, StringBuilder> list =
        scope.list(List.of("a", "b"), StringBuilder::new, build);
    map.edit("a");
    map.edit("b").append("x");
    list.edit(0);
    assertThat(map.keySet()).containsExactly("a", "b");
    map.keySet().remove("a");
    list.add(0, "first");
    list.clear();
    assertThat(built.get()).isEqualTo(0);
    assertThat(map.get("b")).isEqualTo("x#1");
  }

  @Test
  void keysThatASortedMapTakesForOneHaveOneDraft() {
    Map<String, String> base = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    base.put("Key", "");
    MapDraft<String, String, StringBuilder> map =
        scope.map(base, StringBuilder::new, StringBuilder::toString);
    map.edit("KEY").append(1);
    map.edit("key").append(2);
    assertThat(scope.valueOf(map).toString()).isEqualTo("{Key=12}");
  }

  @Test
  void functionThatAddsAKeyWhileItComputesFailsFast() {
    List<Consumer<Map<String, Integer>>> recipes =
        List.of(
            map -> map.computeIfAbsent("b", key -> map.put("c", 3)),
            map -> map.computeIfPresent("a", (key, old) -> map.put("c", 3)),
            map -> map.compute("a", (key, old) -> map.put("c", 3)),
            map -> map.merge("a", 2, (old, given) -> map.put("c", 3)));
    for (var recipe : recipes) {
      assertThrows(
          ConcurrentModificationException.class,
          () -> recipe.accept(new LinkedHashMap<>(Map.of("a", 1))));
      assertThrows(
          ConcurrentModificationException.class, () -> Drafts.editMap(Map.of("a", 1), recipe));
    }
  }

  @Test
  void absentKeyIsNamed() {
    var map = scope.map(Map.<String, String>of(), StringBuilder::new, StringBuilder::toString);
    assertThat(assertThrows(NoSuchElementException.class, () -> map.edit("card-7")))
        .hasMessageThat()
        .contains("card-7");
  }

  private record Colliding(int id) implements Serializable {
    @Override
    public int hashCode() {
      return 1;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Colliding key && key.id == id;
    }
  }

  @Test
  void keysWithOneHashCodeNeedNoDeepStack() throws Exception {
    var task =
        new FutureTask<>(
            () -> {
              Map<Colliding, Integer> map =
                  Drafts.editMap(
                      Map.of(),
                      draft ->
                          IntStream.range(0, 4000).forEach(n -> draft.put(new Colliding(n), n)));
              Map<Colliding, Integer> less =
                  Drafts.editMap(map, draft -> draft.remove(new Colliding(2000)));
              return List.of(map.size(), less.size(), reread(less).equals(less));
            });
    new Thread(null, task, "shallow", 150_000).start();
    assertThat(task.get()).containsExactly(4000, 3999, true).inOrder();
  }

  @Test
  void successiveVersionsAreToldApartWithoutReadingThem() {
    AtomicInteger lookUps = new AtomicInteger();
    record Key(int id, AtomicInteger lookUps) {
      @Override
      public boolean equals(Object other) {
        return other instanceof Key key && key.id == id;
      }

      @Override
      public int hashCode() {
        lookUps.incrementAndGet();
        return id;
      }
    }
    Map<Key, String> map =
        Drafts.editMap(
            Map.of(),
            draft -> IntStream.range(0, 5_000).forEach(n -> draft.put(new Key(n, lookUps), "a")));
    Map<Key, String> changed =
        Drafts.editMap(map, draft -> draft.put(new Key(4_000, lookUps), "b"));
    Map<Key, String> changedBack =
        Drafts.editMap(changed, draft -> draft.put(new Key(4_000, lookUps), "a"));
    lookUps.set(0);
    assertThat(
            List.of(
                map.equals(changed),
                changed.equals(map),
                map.equals(changedBack),
                map.keySet().equals(changed.keySet())))
        .containsExactly(false, false, true, true)
        .inOrder();
    assertThat(lookUps.get()).isAtMost(4);
  }

  @Test
  void copyOfCopiesOnlyWhatIsNotItsOwn() {
    List<String> mutable = new ArrayList<>(List.of("a"));
    List<String> copy = Drafts.copyOf(mutable);
    mutable.clear();
    assertThat(copy).containsExactly("a");
    assertThat(Drafts.copyOf(copy)).isSameInstanceAs(copy);
    Map<String, String> result = Drafts.editMap(Map.of(), draft -> draft.put("k", "v"));
    assertThat(Drafts.copyOf(result)).isSameInstanceAs(result);
  }
}
