package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.ductile.Reducer;
import dev.ductile.Store;
import dev.ductile.draft.Drafts;
import dev.ductile.undo.History;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What drafts and undo produce is stored in its order, as a state and inside an action. */
class DraftResultsTest {
  record Card(String text, Set<Integer> marks) {}

  record Board(Map<String, Card> cards, List<String> order, Set<String> tags) {}

  record Index(SortedMap<String, Integer> pages, SortedSet<String> words) {}

  record Restore(History<Board> history) {}

  private static final Board EMPTY = new Board(Map.of(), List.of(), Set.of());

  @TempDir private Path folder;

  /** Adds names in neither their natural order nor that of their hash codes, and removes one. */
  private static Board filled(Board base, int size) {
    List<String> names = new ArrayList<>();
    IntStream.rangeClosed(0, size).forEach(number -> names.add("n" + number));
    Collections.shuffle(names, new Random(size));
    Set<Integer> marks = Drafts.editSet(Set.of(), all -> all.addAll(List.of(3, 1, 2)));
    String gone = names.get(size / 2);
    return new Board(
        Drafts.editMap(
            Drafts.editMap(
                base.cards(), all -> names.forEach(name -> all.put(name, new Card(name, marks)))),
            all -> all.remove(gone)),
        Drafts.editList(
            Drafts.editList(base.order(), all -> all.addAll(names)), all -> all.remove(gone)),
        Drafts.editSet(
            Drafts.editSet(base.tags(), all -> all.addAll(names)), all -> all.remove(gone)));
  }

  private <T> List<Object> savedAndReplayed(T value, StateJson<T> states) throws IOException {
    Path state = Files.createTempDirectory(folder, "").resolve("state.json");
    try (var file = StateFile.open(state, states)) {
      file.save(value);
    }
    Path log = state.resolveSibling("log.jsonl");
    ActionJson<Object> actions = Fixtures.jsonOf(value.getClass());
    Reducer<Object, Object> last = (before, action) -> action;
    try (var file = ActionLog.open(log, actions);
        var warnings = new Fixtures.Warnings()) {
      Store.builder(last, "").enhancer(file.recorder()).build().dispatch(value);
      assertThat(warnings.all).isEmpty();
    }
    try (var file = StateFile.open(state, states)) {
      return List.of(file.saved().orElseThrow(), ActionLog.replay(log, actions, last, "").state());
    }
  }

  private <T> void assertComesBackInOrder(T value, Class<T> type) throws IOException {
    for (Object copy : savedAndReplayed(value, StateJson.of(type))) {
      assertThat(copy).isEqualTo(value);
      assertThat(copy.toString()).isEqualTo(value.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 128, 129, 1000})
  void editedCollections(int size) throws IOException {
    assertComesBackInOrder(filled(EMPTY, size), Board.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 300})
  void sortedCollections(int size) throws IOException {
    for (Comparator<String> order :
        List.<Comparator<String>>of(Comparator.naturalOrder(), Comparator.reverseOrder())) {
      Board board = filled(new Board(new TreeMap<>(order), List.of(), new TreeSet<>(order)), size);
      assertThat(board.tags()).isInOrder(order);
      assertComesBackInOrder(board, Board.class);
    }
  }

  private static Index index(Comparator<String> order) {
    return new Index(
        (SortedMap<String, Integer>)
            Drafts.editMap(
                new TreeMap<String, Integer>(order), all -> all.putAll(Map.of("b", 1, "a", 2))),
        (SortedSet<String>)
            Drafts.editSet(new TreeSet<>(order), all -> all.addAll(List.of("b", "a"))));
  }

  @Test
  void collectionsDeclaredAsSortedUnlessTheirOrderWouldBeLost() throws IOException {
    assertComesBackInOrder(index(null), Index.class);
    assertThat(Fixtures.refusal(index(Comparator.reverseOrder())))
        .containsMatch("component \"pages\".*order");
  }

  @Test
  void nullElementsAndValues() throws IOException {
    assertComesBackInOrder(
        new Board(
            Drafts.editMap(EMPTY.cards(), all -> all.put("a", null)),
            Drafts.editList(EMPTY.order(), all -> all.add(null)),
            Drafts.editSet(EMPTY.tags(), all -> all.add(null))),
        Board.class);
  }

  @Test
  void historyOfThemWithAPastAndAFuture() throws IOException {
    History<Board> history = History.of(EMPTY, 200);
    for (int step = 0; step < 150; step++) {
      history = history.push(filled(EMPTY, step % 50 == 0 ? 200 : 2));
    }
    assertComesBackInOrder(new Restore(history.undo().undo()), Restore.class);
    assertComesBackInOrder(new Restore(history.push(EMPTY, "typing")), Restore.class);
  }

  @Test
  void stateThatIsItselfAnEditedCollection() {
    StateJson<Map<String, Card>> json = StateJson.of(new TypeReference<>() {});
    Map<String, Card> cards = filled(EMPTY, 300).cards();
    Map<String, Card> read = json.read(json.write(cards));
    assertThat(read).containsExactlyEntriesIn(cards).inOrder();
    assertThat(Drafts.editMap(read, all -> all.remove("n0")))
        .containsExactlyEntriesIn(Drafts.editMap(cards, all -> all.remove("n0")))
        .inOrder();
  }
}
