package dev.ductile.binding.internal;

import static com.google.common.truth.Truth.assertThat;

import dev.ductile.draft.ListChange;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowChangesTest {
  private record Row(int id, int version) {}

  @Test
  void stepsLeadToTheNextRowsAndKeysAreFollowed() {
    Random random = new Random(1);
    List<Row> before = List.of();
    for (int round = 0; round < 2000; round++) {
      List<Row> after = new ArrayList<>(before);
      for (int edits = random.nextInt(4); edits >= 0; edits--) {
        int id = random.nextInt(20);
        after.removeIf(row -> row.id() == id);
        if (random.nextInt(4) > 0) {
          after.add(random.nextInt(after.size() + 1), new Row(id, random.nextInt(2)));
        }
      }
      RowChanges<Row> changes = RowChanges.between(before, after);
      List<Row> replayed = new ArrayList<>(before);
      for (ListChange<Row> step : changes.steps()) {
        List<Row> range = replayed.subList(step.index(), step.index() + step.removed().size());
        assertThat(range).isEqualTo(step.removed());
        range.clear();
        range.addAll(step.added());
      }
      assertThat(replayed).isEqualTo(after);
      RowMoves<Row> moves = new RowMoves<>(before, changes, Row::id);
      for (int row = 0; row < before.size(); row++) {
        assertThat(moves.of(row))
            .isEqualTo(after.stream().map(Row::id).toList().indexOf(before.get(row).id()));
      }
      before = after;
    }
  }

  @Test
  void equalRowsThatWereMadeAnewAreNoChange() {
    List<Row> before = IntStream.range(0, 50).mapToObj(id -> new Row(id, 0)).toList();
    List<Row> after =
        IntStream.range(0, 50).mapToObj(id -> new Row(id, id == 7 || id == 40 ? 1 : 0)).toList();

    assertThat(RowChanges.between(before, after).steps())
        .containsExactly(
            new ListChange<>(7, List.of(new Row(7, 0)), List.of(new Row(7, 1))),
            new ListChange<>(40, List.of(new Row(40, 0)), List.of(new Row(40, 1))));
  }
}
