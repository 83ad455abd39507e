package dev.ductile.samples.kanban;

import static dev.ductile.samples.kanban.state.BoardActions.inColumns;
import static dev.ductile.samples.kanban.state.ColumnActions.inCards;
import static dev.ductile.samples.shell.Terminal.required;

import dev.ductile.Store;
import dev.ductile.samples.kanban.state.AppAction;
import dev.ductile.samples.kanban.state.Board;
import dev.ductile.samples.kanban.state.BoardAction;
import dev.ductile.samples.kanban.state.BoardActions;
import dev.ductile.samples.kanban.state.CardAction;
import dev.ductile.samples.kanban.state.CardActions;
import dev.ductile.samples.kanban.state.ColumnActions;
import dev.ductile.samples.kanban.state.Kanban;
import dev.ductile.samples.kanban.state.KanbanActions;
import dev.ductile.samples.kanban.state.Queries;
import dev.ductile.samples.kanban.state.SearchActions;
import dev.ductile.samples.shell.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The board's commands. A card is named by its number, and a column by its place or its title. */
record KanbanTerminal(Store<Kanban, AppAction> store, Terminal terminal) {
  void connect() {
    cardCommands();
    columnCommands();
    terminal.command(
        "undo", () -> step(store.getState().history().canUndo(), "undo", KanbanActions.undo()));
    terminal.command(
        "redo", () -> step(store.getState().history().canRedo(), "redo", KanbanActions.redo()));
    terminal.command(
        "search", List.of("WORDS"), fields -> store.dispatch(SearchActions.typed(fields.get(0))));
    terminal.show(
        store, BoardText::of, app -> !app.search().typed().equals(app.search().answered()));
  }

  private void cardCommands() {
    change(
        "add",
        List.of("COLUMN", "TEXT"),
        fields ->
            inColumns(
                column(fields.get(0)),
                ColumnActions.addCard(
                    Queries.freeCardId(board()), required(fields.get(1), "text"))));
    change(
        "edit",
        List.of("CARD", "TEXT"),
        fields -> onCard(fields.get(0), CardActions.editText(required(fields.get(1), "text"))));
    change(
        "notes",
        List.of("CARD", "TEXT"),
        fields -> onCard(fields.get(0), CardActions.editNotes(fields.get(1))));
    tagCommand("tag", CardActions::tag);
    tagCommand("untag", CardActions::untag);
    change(
        "move",
        List.of("CARD", "COLUMN"),
        fields -> moved(card(fields.get(0)), column(fields.get(1)), Integer.MAX_VALUE));
    change(
        "place",
        List.of("CARD", "PLACE"),
        fields -> moved(card(fields.get(0)), home(card(fields.get(0))), index(fields.get(1))));
    change(
        "delete",
        List.of("CARD"),
        fields ->
            inColumns(home(card(fields.get(0))), ColumnActions.deleteCard(card(fields.get(0)))));
    terminal.command("show", List.of("CARD"), fields -> show(card(fields.get(0))));
  }

  private void columnCommands() {
    change(
        "add-column",
        List.of("TITLE"),
        fields ->
            BoardActions.addColumn(
                Queries.freeColumnId(board()), required(fields.get(0), "title")));
    change(
        "rename-column",
        List.of("COLUMN", "TITLE"),
        fields ->
            inColumns(
                column(fields.get(0)), ColumnActions.rename(required(fields.get(1), "title"))));
    change(
        "place-column",
        List.of("COLUMN", "PLACE"),
        fields -> BoardActions.moveColumn(column(fields.get(0)), index(fields.get(1))));
    change(
        "delete-column",
        List.of("COLUMN"),
        fields -> BoardActions.deleteColumn(column(fields.get(0))));
  }

  private void change(
      String name, List<String> fields, Function<List<String>, BoardAction> action) {
    terminal.command(name, fields, typed -> apply(List.of(action.apply(typed))));
  }

  private void tagCommand(String name, Function<String, CardAction> action) {
    terminal.command(
        name,
        List.of("CARD", "TAGS"),
        fields -> {
          List<String> tags = Queries.tagsIn(fields.get(1));
          required(String.join("", tags), "tag");
          apply(tags.stream().map(tag -> onCard(fields.get(0), action.apply(tag))).toList());
        });
  }

  private void step(boolean possible, String verb, AppAction action) {
    if (!possible) {
      throw new IllegalArgumentException("There is nothing to " + verb + ".");
    }
    apply(List.of(action));
  }

  /** A command is never part of the step before it, and ends a search so that its result shows. */
  private void apply(List<? extends AppAction> actions) {
    List<AppAction> all = new ArrayList<>(actions);
    if (store.getState().history().group() != null) {
      all.add(0, KanbanActions.endTyping());
    }
    if (!store.getState().search().typed().isEmpty()) {
      all.add(SearchActions.typed(""));
    }
    store.dispatchAll(all);
  }

  private void show(long card) {
    terminal.print(BoardText.details(Queries.column(board(), home(card)), card));
  }

  private BoardAction onCard(String number, CardAction action) {
    long card = card(number);
    return inColumns(home(card), inCards(card, action));
  }

  private BoardAction moved(long card, long to, int index) {
    return BoardActions.moveCard(card, home(card), to, index);
  }

  private Board board() {
    return store.getState().board();
  }

  private long card(String number) {
    if (!number.matches("#?[0-9]{1,18}")) {
      throw new IllegalArgumentException("Name a card by its number, not by \"" + number + "\".");
    }
    return Long.parseLong(number.replace("#", ""));
  }

  private long home(long card) {
    return Queries.columnOf(board(), card)
        .orElseThrow(() -> new IllegalArgumentException("There is no card " + card + "."));
  }

  private long column(String name) {
    List<Long> order = board().order();
    if (isPlace(name) && index(name) < order.size()) {
      return order.get(index(name));
    }
    List<Long> named =
        order.stream()
            .filter(id -> Queries.column(board(), id).title().strip().equalsIgnoreCase(name))
            .toList();
    if (named.size() != 1) {
      throw new IllegalArgumentException(
          named.isEmpty()
              ? "There is no column " + name + "."
              : "Several columns are called " + name + ". Give its number.");
    }
    return named.get(0);
  }

  private static boolean isPlace(String text) {
    return text.matches("[1-9][0-9]{0,8}");
  }

  private static int index(String place) {
    if (!isPlace(place)) {
      throw new IllegalArgumentException("A place is a number from 1, not \"" + place + "\".");
    }
    return Integer.parseInt(place) - 1;
  }
}
