package dev.ductile.kafka;

import static com.google.common.truth.Truth.assertThat;

import dev.ductile.Reducer;
import dev.ductile.jackson.StateJson;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A state that is kept parsed behaves as one that is read from the store each time. */
class ParsedStatesTest {
  @TempDir private Path folder;

  @Test
  void storeThatWasRolledBackWins() {
    try (Rig rig = new Rig(Shelf.reducer(), folder)) {
      rig.put("ann", "Emma");
      byte[] committed = rig.store().get("ann");
      rig.put("ann", "Kim");
      rig.store().put("ann", committed);
      rig.put("ann", "Ada");
      rig.store().delete("ann");
      rig.put("ann", "Rob");
      assertThat(rig.takeStates())
          .containsExactly("ann [Emma]", "ann [Emma, Kim]", "ann [Emma, Ada]", "ann [Rob]")
          .inOrder();
    }
  }

  @Test
  void neitherAFailedReducerNorALaterStepCanChangeIt() {
    Reducer<int[], Shelf.Change> counting =
        (counts, change) -> {
          if (change instanceof Shelf.Change.Fail) {
            counts[0] = -100;
            throw new IllegalStateException();
          }
          return new int[] {counts[0] + 1};
        };
    var reducer = KafkaReducer.of(counting, new int[1], Shelf.ACTIONS, StateJson.of(int[].class));
    try (Rig rig = new Rig(reducer, folder)) {
      rig.put("ann", "one");
      ((int[]) rig.returned.get(0).value)[0] = -200;
      rig.put("ann", "two");
      rig.send(Rig.record("ann", new Shelf.Change.Fail("")));
      rig.put("ann", "three");
      assertThat((int[]) rig.returned.get(2).value).asList().containsExactly(3);
    }
  }

  @Test
  void oldestAreForgottenPastTheLimit() {
    ParsedStates<String> parsed = new ParsedStates<>();
    byte[] json = new byte[ParsedStates.MAX_BYTES * 2 / 5];
    List.of("a", "b", "a", "c").forEach(key -> parsed.keep(key, json, key));
    assertThat(Stream.of("a", "b", "c").map(key -> parsed.take(key, json)).toList())
        .containsExactly("a", null, "c");
  }
}
