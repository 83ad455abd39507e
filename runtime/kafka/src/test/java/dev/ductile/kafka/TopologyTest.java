package dev.ductile.kafka;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ductile.Reducer;
import dev.ductile.jackson.StateJson;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.TopologyException;
import org.apache.kafka.streams.kstream.Consumed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reducer beside the user's own nodes. */
class TopologyTest {
  @TempDir Path folder;

  private Rig withAudit(boolean auditFirst, Consumer<StreamsBuilder> audit) {
    return new Rig(
        builder -> {
          if (auditFirst) {
            audit.accept(builder);
          }
          var changed = Shelf.reducer().addTo(builder, "changes", "shelves", "rejected");
          if (!auditFirst) {
            audit.accept(builder);
          }
          return changed;
        },
        folder,
        StreamsConfig.EXACTLY_ONCE_V2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readerWithOtherSerdesIsRefusedWhenTheTopologyIsBuilt(boolean first) {
    var serdes = Consumed.with(Serdes.String(), JsonSerdes.of(Shelf.ACTIONS));
    assertThat(
            assertThrows(
                TopologyException.class,
                () -> withAudit(first, builder -> builder.stream("changes", serdes).to("audit"))))
        .hasMessageThat()
        .containsMatch("reads changes.*Serdes.ByteArray");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readerOfBytesAndASecondReducerGetEveryAction(boolean first) {
    try (var rig =
        withAudit(
            first,
            builder -> {
              builder.stream("changes", Consumed.with(Serdes.String(), Serdes.ByteArray()))
                  .to("audit");
              Shelf.reducer().addTo(builder, "changes", "twins", "rejected");
            })) {
      rig.put("ann", "Emma");
      assertThat(rig.takeStates()).containsExactly("ann [Emma]");
      assertThat(rig.take("audit")).hasSize(1);
      assertThat(rig.take("twins")).hasSize(1);
    }
  }

  /** If this changes, users' changelog topics get new names, and their data is left behind. */
  @Test
  void usersUnnamedStoreKeepsTheNumberThatItHadInEveryRelease() {
    var builder = new StreamsBuilder();
    var changed = Shelf.reducer().addTo(builder, "changes", "shelves", "rejected");
    changed.groupByKey().count();
    assertThat(builder.build().describe().toString())
        .contains("KSTREAM-AGGREGATE-STATE-STORE-0000000009");
  }

  @Test
  void finishedStateLeavesATombstoneAndItsKeyStartsAfresh() {
    var reducer =
        Shelf.reducer()
            .deleteWhen(
                shelf -> {
                  if (shelf.books().contains("x")) {
                    throw new IllegalStateException();
                  }
                  return shelf.books().size() == 2;
                });
    try (var rig = new Rig(reducer.maxRecordBytes(4096), folder)) {
      rig.put("ann", "x");
      assertThat(rig.take("rejected")).hasSize(1);
      rig.put("ann", "Emma");
      rig.put("ann", "Dune");
      assertThat(rig.take("shelves").get(1).value()).isNull();
      assertThat(rig.store().get("ann")).isNull();
      assertThat(rig.returned.get(1).value).isEqualTo(Shelf.of("Emma", "Dune"));
      rig.put("ann", "Kim");
      assertThat(rig.takeStates()).containsExactly("ann [Kim]");
    }
  }

  @Test
  void stateThatWouldLoseItsComparatorIsRefused() {
    Shelf sorted = new Shelf(new TreeSet<>(), null);
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> KafkaReducer.of(Shelf::reduce, sorted, Shelf.ACTIONS, Shelf.STATES)))
        .hasMessageThat()
        .containsMatch("\"books\".*SortedSet");
    try (var rig =
        new Rig(
            KafkaReducer.of((shelf, change) -> sorted, Shelf.of("a"), Shelf.ACTIONS, Shelf.STATES),
            folder)) {
      rig.put("ann", "Emma");
      assertThat(rig.take("rejected")).hasSize(1);
    }
  }

  @Test
  void stateThatKeepsItsComparatorIsStored() {
    record Sorted(SortedSet<String> natural, Set<String> reversed) {
      Sorted {
        var sorting = new TreeSet<String>(Comparator.reverseOrder());
        sorting.addAll(reversed);
        reversed = sorting;
      }
    }
    Reducer<Sorted, Shelf.Change> fill =
        (state, change) -> new Sorted(new TreeSet<>(Set.of("a")), Set.of("a", "b"));
    try (var rig =
        new Rig(
            KafkaReducer.of(
                fill,
                new Sorted(new TreeSet<>(), Set.of()),
                Shelf.ACTIONS,
                StateJson.of(Sorted.class)),
            folder)) {
      rig.put("ann", "Emma");
      assertThat(rig.take("shelves")).hasSize(1);
    }
  }
}
