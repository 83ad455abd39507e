package dev.ductile.samples.kanban.state;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the window and the terminal both ask of the state. */
public final class Queries {
  private Queries() {}

  public static Column column(Board board, long column) {
    return requireNonNull(board.columns().get(column));
  }

  public static Card card(Column column, long card) {
    return requireNonNull(column.cards().get(card));
  }

  public static Optional<Long> columnOf(Board board, long card) {
    return board.order().stream()
        .filter(column -> column(board, column).cards().containsKey(card))
        .findFirst();
  }

  public static int countCards(Board board) {
    return board.columns().values().stream().mapToInt(column -> column.order().size()).sum();
  }

  public static long freeCardId(Board board) {
    long id = countCards(board) + 1L;
    while (columnOf(board, id).isPresent()) {
      id++;
    }
    return id;
  }

  public static long freeColumnId(Board board) {
    long id = 1;
    while (board.columns().containsKey(id)) {
      id++;
    }
    return id;
  }

  /** Returns the ids that a search leaves. Without one, that takes no time. */
  public static List<Long> visible(List<Long> order, Search search) {
    return search.answered().isEmpty()
        ? order
        : order.stream().filter(search.hits()::contains).toList();
  }

  /** Reads tags as people type them: with commas between them, and with or without a #. */
  public static List<String> tagsIn(String text) {
    return Stream.of(text.split(",", -1))
        .map(tag -> tag.strip().replaceFirst("^#+", "").strip())
        .filter(tag -> !tag.isEmpty())
        .toList();
  }
}
