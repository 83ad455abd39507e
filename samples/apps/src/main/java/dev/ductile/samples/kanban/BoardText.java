package dev.ductile.samples.kanban;

import dev.ductile.samples.kanban.state.Card;
import dev.ductile.samples.kanban.state.Column;
import dev.ductile.samples.kanban.state.Kanban;
import dev.ductile.samples.kanban.state.Queries;
import dev.ductile.samples.kanban.state.Search;
import java.util.List;
import java.util.StringJoiner;

/** The board as the terminal prints it. */
final class BoardText {
  private static final int CARDS_A_COLUMN = 20;

  private BoardText() {}

  static String of(Kanban app) {
    StringJoiner text = new StringJoiner("\n").setEmptyValue("The board has no columns.");
    Search search = app.search();
    if (!app.saveProblem().isEmpty()) {
      text.add("Not saved yet. " + app.saveProblem());
    }
    if (!search.answered().isEmpty()) {
      text.add("Matching \"" + search.answered() + "\":");
    }
    int place = 1;
    for (long id : app.board().order()) {
      Column column = Queries.column(app.board(), id);
      List<Long> cards = Queries.visible(column.order(), search);
      text.add(place++ + ". " + column.title() + " (" + cards.size() + ")");
      cards.stream().limit(CARDS_A_COLUMN).forEach(card -> text.add("  " + line(column, card)));
      if (cards.size() > CARDS_A_COLUMN) {
        text.add("  and " + (cards.size() - CARDS_A_COLUMN) + " more, which search finds");
      }
    }
    return text.toString();
  }

  static String details(Column column, long id) {
    String notes = Queries.card(column, id).notes();
    return line(column, id) + ", in " + column.title() + (notes.isEmpty() ? "" : "\n" + notes);
  }

  private static String line(Column column, long id) {
    Card card = Queries.card(column, id);
    return "#"
        + id
        + " "
        + card.text().replace('\n', ' ')
        + (card.tags().isEmpty() ? "" : " " + card.tags())
        + (card.notes().isEmpty() ? "" : " (notes)");
  }
}
