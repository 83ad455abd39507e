package dev.ductile.undo;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryTest {
  private final History<String> start = History.of("0", 10);

  private static String show(History<?> history) {
    return history.past() + " " + history.present() + " " + history.future();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 100})
  void movesLikeACursorInAList(int limit) {
    Random random = new Random(limit);
    History<Integer> history = History.of(0, limit);
    List<Integer> line = new ArrayList<>(List.of(0));
    int cursor = 0;
    for (int run = 0, fresh = 1; run < 200; run++) {
      int move = random.nextInt(4);
      for (int left = random.nextInt(40); left > 0; left--, fresh++) {
        if (move == 0) {
          history = history.push(fresh);
          line.subList(cursor + 1, line.size()).clear();
          line.add(fresh);
          line.subList(0, Math.max(0, line.size() - 1 - limit)).clear();
          cursor = line.size() - 1;
        } else if (move == 1) {
          history = history.undo();
          cursor = Math.max(0, cursor - 1);
        } else if (move == 2) {
          history = history.redo();
          cursor = Math.min(line.size() - 1, cursor + 1);
        } else {
          history = history.amend(fresh);
          line.set(cursor, fresh);
        }
        assertThat(history.past()).isEqualTo(line.subList(0, cursor));
        assertThat(history.present()).isEqualTo(line.get(cursor));
        assertThat(history.future()).isEqualTo(line.subList(cursor + 1, line.size()));
        assertThat(history.canUndo()).isEqualTo(cursor > 0);
        assertThat(history.canRedo()).isEqualTo(cursor < line.size() - 1);
      }
    }
  }

  @Test
  void pushesInARowWithAnEqualGroupAreOneStep() {
    History<String> typed = start.push("1", "keys").push("2", "keys");
    assertThat(show(typed)).isEqualTo("[0] 2 []");
    assertThat(show(typed.amend("3").push("4", "keys"))).isEqualTo("[0] 4 []");
    assertThat(show(typed.push("3", "mouse"))).isEqualTo("[0, 2] 3 []");
    assertThat(show(typed.push("3", null).push("4", null))).isEqualTo("[0, 2, 3] 4 []");
  }

  @Test
  void undoAndClearEndAGroup() {
    History<String> typed = start.push("1", "keys");
    assertThat(show(typed.undo().push("2", "keys"))).isEqualTo("[0] 2 []");
    assertThat(show(typed.undo().redo().push("2", "keys"))).isEqualTo("[0, 1] 2 []");
    assertThat(show(typed.clear().push("2", "keys"))).isEqualTo("[1] 2 []");
  }

  @Test
  void whatChangesNothingReturnsTheSameInstance() {
    String present = start.present();
    for (var same :
        List.of(
            start.push(present),
            start.push(present, "keys"),
            start.amend(present),
            start.undo(),
            start.redo(),
            start.clear())) {
      assertThat(same).isSameInstanceAs(start);
    }
  }

  @Test
  void constructorCopiesItsListsAndAppliesTheLimit() {
    List<String> past = new ArrayList<>(List.of("0", "1", "2"));
    var history = new History<>(past, "3", List.of("4"), 2, null);
    past.clear();
    assertThat(show(history)).isEqualTo("[1, 2] 3 [4]");
    assertThat(show(history.redo())).isEqualTo("[2, 3] 4 []");
    assertThat(history.redo()).isEqualTo(History.of("2", 2).push("3").push("4"));
    assertThrows(UnsupportedOperationException.class, () -> history.past().clear());
    assertThrows(IndexOutOfBoundsException.class, () -> history.future().get(1));
  }

  @Test
  void badArgumentsAreNamed() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> History.of("0", 0)))
        .hasMessageThat()
        .isEqualTo("The limit must be at least 1, but is 0.");
    assertThat(assertThrows(NullPointerException.class, () -> start.push(null)))
        .hasMessageThat()
        .isEqualTo("next");
    List<String> gap = Arrays.asList("1", null);
    assertThat(
            assertThrows(
                NullPointerException.class, () -> new History<>(List.of(), "0", gap, 1, null)))
        .hasMessageThat()
        .isEqualTo("future holds a null state");
  }

  @Test
  void stateBeyondTheLimitCanBeCollected() {
    History<Object> history = History.of(new Object(), 2);
    var oldest = new WeakReference<>(history.present());
    history = history.push("1").push("2").push("3");
    for (int i = 0; i < 20 && oldest.get() != null; i++) {
      System.gc();
    }
    assertThat(oldest.get()).isNull();
    assertThat(show(history)).isEqualTo("[1, 2] 3 []");
  }

  @Test
  void endingAGroupMakesItsNextPushAStep() {
    History<String> typed = History.of("", 5).push("a", "title").push("ab", "title");
    History<String> ended = typed.endGroup();

    assertThat(ended.push("abc", "title").past()).containsExactly("", "ab").inOrder();
    assertThat(ended.endGroup()).isSameInstanceAs(ended);
  }

  @Test
  void mapChangesEveryVersionAndKeepsStepsAndGroup() {
    var history = new History<>(List.of("a", "b"), "c", List.of("d"), 5, "typing");
    assertThat(history.map(text -> text + "!"))
        .isEqualTo(new History<>(List.of("a!", "b!"), "c!", List.of("d!"), 5, "typing"));
    assertThat(history.map(text -> text)).isSameInstanceAs(history);
    assertThrows(NullPointerException.class, () -> history.map(text -> null));
  }

  @Test
  void textCountsTheStepsOfALongHistory() {
    var history = History.of("a", 1_000).push("b");
    assertThat(history.toString())
        .isEqualTo("History[past=[a], present=b, future=[], limit=1000, group=null]");
    for (int i = 0; i < 600; i++) {
      history = history.push("step " + i);
    }
    assertThat(history.toString()).startsWith("History[past=[601 steps], present=step 599,");
  }

  @Test
  void pastsOfDifferentLengthsAreToldApartUnread() {
    Object unreadable =
        new Object() {
          @Override
          public boolean equals(Object other) {
            throw new AssertionError("A step was read.");
          }

          @Override
          public int hashCode() {
            return 0;
          }
        };
    var history = History.of(unreadable, 10).push("a").push("b");
    assertThat(history.past().equals(history.push("c").past())).isFalse();
    assertThat(history.past().equals(history.push("c").undo().past())).isTrue();
    assertThat(history.past().equals(history.undo().amend("x").push("b").past())).isFalse();
  }
}
