package dev.ductile.benchmarks;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.ductile.samples.kanban.state.BoardActions.inColumns;
import static dev.ductile.samples.kanban.state.ColumnActions.inCards;

import dev.ductile.benchmarks.plain.Board;
import dev.ductile.benchmarks.plain.History;
import dev.ductile.benchmarks.plain.Search;
import dev.ductile.samples.kanban.Boards;
import dev.ductile.samples.kanban.state.AppAction;
import dev.ductile.samples.kanban.state.BoardActions;
import dev.ductile.samples.kanban.state.CardActions;
import dev.ductile.samples.kanban.state.ColumnActions;
import dev.ductile.samples.kanban.state.Kanban;
import dev.ductile.samples.kanban.state.KanbanActions;
import dev.ductile.samples.kanban.state.KanbanReducer;
import dev.ductile.samples.kanban.state.Queries;
import dev.ductile.samples.kanban.state.SearchActions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainKanbanTest {
  @ParameterizedTest
  @CsvSource({"1, 0", "2, 9", "3, 30", "4, 400"})
  void bothVersionsGiveEqualStates(long seed, int cards) {
    Random random = new Random(seed);
    Kanban ours = Kanban.of(Boards.withCards(cards));
    var plain = dev.ductile.benchmarks.plain.Kanban.of(PlainBoards.of(ours.board()));
    int longestPast = 0;
    for (int step = 0; step < 4000; step++) {
      AppAction action = anyAction(random, ours, Math.max(cards, 6));
      ours = KanbanReducer.INSTANCE.reduce(ours, action);
      plain = plain.reduce(PlainActions.of(action));
      var check = assertWithMessage("step %s, %s", step, action);
      check.that(plain.board()).isEqualTo(PlainBoards.of(ours.board()));
      check.that(plain.history().past()).hasSize(ours.history().past().size());
      check.that(plain.history().group() == null).isEqualTo(ours.history().group() == null);
      check.that(plain.saveProblem()).isEqualTo(ours.saveProblem());
      check
          .that(plain.search())
          .isEqualTo(
              new Search(ours.search().typed(), ours.search().answered(), ours.search().hits()));
      if (step % 500 == 499) {
        check.that(plain.history()).isEqualTo(historyOf(ours, plain.history().group()));
      }
      longestPast = Math.max(longestPast, plain.history().past().size());
    }
    assertThat(longestPast).isEqualTo(ours.history().limit());
  }

  private static History historyOf(Kanban app, String group) {
    List<Board> past = new ArrayList<>(app.history().past().stream().map(PlainBoards::of).toList());
    Collections.reverse(past);
    return new History(
        past,
        PlainBoards.of(app.board()),
        app.history().future().stream().map(PlainBoards::of).toList(),
        group);
  }

  /** Names mostly what is there, and sometimes what is not. */
  private static AppAction anyAction(Random random, Kanban app, int cards) {
    long card = 1L + random.nextInt(random.nextBoolean() ? 2 : cards);
    long other = 1L + random.nextInt(5);
    long column =
        random.nextInt(8) == 0 ? other : Queries.columnOf(app.board(), card).orElse(other);
    int index = random.nextInt(cards / 2 + 2) - 1;
    String text = List.of("", " ", "a", "b", "bug").get(random.nextInt(5));
    return switch (random.nextInt(22)) {
      case 0 -> BoardActions.addColumn(other, text);
      case 1 -> random.nextInt(30) == 0 ? BoardActions.deleteColumn(other) : KanbanActions.redo();
      case 2 -> BoardActions.moveColumn(other, random.nextInt(7) - 1);
      case 3, 4, 5 -> BoardActions.moveCard(card, column, other, index);
      case 6 -> inColumns(column, ColumnActions.rename(text));
      case 7, 8 ->
          inColumns(
              Queries.columnOf(app.board(), card).orElse(other), ColumnActions.addCard(card, text));
      case 9 -> inColumns(column, ColumnActions.deleteCard(card));
      case 10, 11, 12 -> inColumns(column, inCards(card, CardActions.editText(text)));
      case 13 -> inColumns(column, inCards(card, CardActions.editNotes(text)));
      case 14 -> inColumns(column, inCards(card, CardActions.tag(text)));
      case 15 -> inColumns(column, inCards(card, CardActions.untag(text)));
      case 16, 17 -> KanbanActions.undo();
      case 18 -> KanbanActions.endTyping();
      case 19 -> SearchActions.typed(text);
      case 20 -> SearchActions.found(text, Set.of(card));
      default ->
          random.nextBoolean() ? KanbanActions.saveFailed(text) : KanbanActions.savedAfterAll();
    };
  }
}
