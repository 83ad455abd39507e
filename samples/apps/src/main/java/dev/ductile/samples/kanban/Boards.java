package dev.ductile.samples.kanban;

import dev.ductile.samples.kanban.state.Board;
import dev.ductile.samples.kanban.state.BoardDraft;
import dev.ductile.samples.kanban.state.Card;
import dev.ductile.samples.kanban.state.Column;
import dev.ductile.samples.kanban.state.ColumnDraft;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** New boards. */
public final class Boards {
  private static final List<String> TITLES = List.of("To do", "Doing", "Done");
  private static final List<String> VERBS = List.of("Plan", "Draw", "Build", "Test", "Describe");
  private static final List<String> THINGS =
      List.of("login", "invoice", "export", "calendar", "search", "backup", "settings");
  private static final List<Set<String>> TAGS =
      List.of(Set.of(), Set.of("bug"), Set.of("idea"), Set.of("urgent"));

  private Boards() {}

  /** Returns three columns, with made-up cards dealt out to them. */
  public static Board withCards(int count) {
    return BoardDraft.edit(
        new Board(Map.of(), List.of()),
        board -> {
          for (String title : TITLES) {
            long id = board.order().size() + 1L;
            board.columns().put(id, new Column(title, Map.of(), List.of()));
            board.order().add(id);
          }
          for (int index = 0; index < count; index++) {
            ColumnDraft column = board.columns().edit(inTurn(board.order(), index));
            String text = inTurn(VERBS, index) + " the " + inTurn(THINGS, index) + " page";
            column.cards().put(index + 1L, new Card(text, "", inTurn(TAGS, index)));
            column.order().add(index + 1L);
          }
        });
  }

  private static <T> T inTurn(List<T> choices, int index) {
    return choices.get(index % choices.size());
  }
}
