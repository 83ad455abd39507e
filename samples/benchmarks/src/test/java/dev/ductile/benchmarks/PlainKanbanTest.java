package dev.ductile.benchmarks;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.ductile.samples.kanban.state.BoardActions.inColumn;
import static dev.ductile.samples.kanban.state.ColumnActions.inCard;

import dev.ductile.benchmarks.plain.Board;
import dev.ductile.benchmarks.plain.History;
import dev.ductile.benchmarks.plain.Search;
import dev.ductile.samples.kanban.Boards;
import dev.ductile.samples.kanban.state.BoardActions;
import dev.ductile.samples.kanban.state.CardActions;
import dev.ductile.samples.kanban.state.ColumnActions;
import dev.ductile.samples.kanban.state.HistoryActions;
import dev.ductile.samples.kanban.state.Kanban;
import dev.ductile.samples.kanban.state.KanbanAction;
import dev.ductile.samples.kanban.state.KanbanReducer;
import dev.ductile.samples.kanban.state.Queries;
import dev.ductile.samples.kanban.state.SaveActions;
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
      KanbanAction action = anyAction(random, ours, Math.max(cards, 6));
      ours = KanbanReducer.INSTANCE.reduce(ours, action);
      plain = plain.reduce(action);
      var check = assertWithMessage("step %s, %s", step, action);
      check.that(plain.board()).isEqualTo(PlainBoards.of(ours.board()));
      check.that(plain.history().past()).hasSize(ours.history().past().size());
      check.that(plain.saveProblem()).isEqualTo(ours.saveProblem());
      check
          .that(plain.search())
          .isEqualTo(
              new Search(ours.search().typed(), ours.search().answered(), ours.search().hits()));
      if (step % 500 == 499) {
        check.that(plain.history()).isEqualTo(historyOf(ours));
      }
      longestPast = Math.max(longestPast, plain.history().past().size());
    }
    assertThat(longestPast).isEqualTo(ours.history().limit());
  }

  private static History historyOf(Kanban app) {
    List<Board> past = new ArrayList<>(app.history().past().stream().map(PlainBoards::of).toList());
    Collections.reverse(past);
    return new History(
        past,
        PlainBoards.of(app.board()),
        app.history().future().stream().map(PlainBoards::of).toList(),
        app.history().group());
  }

  /** Names mostly what is there, and sometimes what is not. */
  private static KanbanAction anyAction(Random random, Kanban app, int cards) {
    long card = 1L + random.nextInt(random.nextBoolean() ? 2 : cards);
    long other = 1L + random.nextInt(5);
    long column =
        random.nextInt(8) == 0 ? other : Queries.columnOf(app.board(), card).orElse(other);
    int index = random.nextInt(cards / 2 + 2) - 1;
    String text = List.of("", " ", "a", "b", "bug").get(random.nextInt(5));
    return switch (random.nextInt(22)) {
      case 0 -> BoardActions.addColumn(other, text);
      case 1 -> random.nextInt(30) == 0 ? BoardActions.deleteColumn(other) : HistoryActions.redo();
      case 2 -> BoardActions.moveColumn(other, random.nextInt(7) - 1);
      case 3, 4, 5 -> BoardActions.moveCard(card, column, other, index);
      case 6 -> inColumn(column, ColumnActions.rename(text));
      case 7, 8 ->
          inColumn(
              Queries.columnOf(app.board(), card).orElse(other), ColumnActions.addCard(card, text));
      case 9 -> inColumn(column, ColumnActions.deleteCard(card));
      case 10, 11, 12 -> inColumn(column, inCard(card, CardActions.editText(text)));
      case 13 -> inColumn(column, inCard(card, CardActions.editNotes(text)));
      case 14 -> inColumn(column, inCard(card, CardActions.tag(text)));
      case 15 -> inColumn(column, inCard(card, CardActions.untag(text)));
      case 16, 17 -> HistoryActions.undo();
      case 18 -> HistoryActions.endTyping();
      case 19 -> SearchActions.typed(text);
      case 20 -> SearchActions.found(text, Set.of(card));
      default -> random.nextBoolean() ? SaveActions.saveFailed(text) : SaveActions.savedAfterAll();
    };
  }
}
