package dev.ductile.benchmarks;

import static java.util.stream.Collectors.toMap;

import dev.ductile.benchmarks.plain.Board;
import dev.ductile.benchmarks.plain.Card;
import dev.ductile.benchmarks.plain.Column;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Copies the sample's board into the baseline's records. */
final class PlainBoards {
  private PlainBoards() {}

  static Board of(dev.ductile.samples.kanban.state.Board board) {
    return new Board(each(board.columns(), PlainBoards::column), List.copyOf(board.order()));
  }

  private static Column column(dev.ductile.samples.kanban.state.Column column) {
    return new Column(
        column.title(),
        each(column.cards(), card -> new Card(card.text(), card.notes(), card.tags())),
        List.copyOf(column.order()));
  }

  private static <A, B> Map<Long, B> each(Map<Long, A> map, Function<A, B> copy) {
    return map.entrySet().stream()
        .collect(toMap(Map.Entry::getKey, entry -> copy.apply(entry.getValue())));
  }
}
