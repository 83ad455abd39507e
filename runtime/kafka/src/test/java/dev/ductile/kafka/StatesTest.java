package dev.ductile.kafka;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.logging.Logger;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.StreamsException;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Materialized;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each key has a state, which outlives the version of the program that stored it. */
class StatesTest {
  @TempDir private Path folder;

  @Test
  void keysAreReducedApartAndOnlyChangesArePublished() {
    try (Rig rig = new Rig(Shelf.reducer(), folder)) {
      rig.put("ann", "Emma");
      rig.put("zoë\uFFFD", "Kim");
      rig.put("ann", "Emma");
      rig.send(Rig.record("bob", new Shelf.Change.Note("the same instance")));
      rig.put("ann", "Ada");
      assertThat(rig.takeStates())
          .containsExactly("ann [Emma]", "zoë\uFFFD [Kim]", "ann [Emma, Ada]")
          .inOrder();
      assertThat(rig.returned)
          .containsExactly(
              KeyValue.pair("ann", Shelf.of("Emma")),
              KeyValue.pair("zoë\uFFFD", Shelf.of("Kim")),
              KeyValue.pair("ann", Shelf.of("Emma", "Ada")))
          .inOrder();
      assertThat(rig.take("rejected")).isEmpty();
    }
  }

  @Test
  void equalStateInAnotherOrderIsStoredButNotPublished() {
    try (Rig rig = new Rig(Shelf.reducer(), folder)) {
      rig.put("ann", "a");
      rig.put("ann", "b");
      rig.send(Rig.record("ann", new Shelf.Change.Reverse()));
      rig.put("ann", "c");
      assertThat(rig.takeStates())
          .containsExactly("ann [a]", "ann [a, b]", "ann [b, a, c]")
          .inOrder();
    }
  }

  /** Stored data. Every later version must find its states under this name, in this form. */
  @Test
  void changelogIsNamedAfterTheStateTopicAndHoldsItsJson() {
    try (Rig rig = new Rig(Shelf.reducer(), folder)) {
      rig.put("ann", "Emma");
      var stored = rig.take("test-shelves-changelog").get(0);
      assertThat(stored.key()).isEqualTo(Rig.bytes("ann"));
      assertThat(new String(stored.value(), UTF_8))
          .isEqualTo("{\"version\":1,\"state\":{\"books\":[\"Emma\"],\"memo\":null}}");
    }
  }

  @Test
  void storedStateIsMigratedWhenItIsRead() {
    var second = Shelf.STATES.migrate(state -> ((ObjectNode) state).putNull("memo"));
    try (Rig rig =
        new Rig(KafkaReducer.of(Shelf::reduce, Shelf.EMPTY, Shelf.ACTIONS, second), folder)) {
      rig.store().put("ann", Rig.bytes("{\"version\":1,\"state\":{\"books\":[\"Emma\"]}}"));
      rig.put("ann", "Kim");
      assertThat(rig.store().get("ann"))
          .isEqualTo(Rig.bytes(second.write(Shelf.of("Emma", "Kim"))));
    }
  }

  @Test
  void storedStateThatCannotBeReadStopsTheStreamAndStays() {
    try (Rig rig = new Rig(Shelf.reducer(), folder)) {
      rig.put("ann", "Emma");
      byte[] newer = Rig.bytes("{\"version\":2,\"state\":{}}");
      rig.store().put("ann", newer);
      assertThat(assertThrows(StreamsException.class, () -> rig.put("ann", "Kim")))
          .hasCauseThat()
          .hasMessageThat()
          .containsMatch("key \"ann\" in shelves cannot be read.*version 2");
      assertThat(rig.store().get("ann")).isEqualTo(newer);
      assertThat(rig.takeStates()).containsExactly("ann [Emma]");
      assertThat(rig.take("rejected")).isEmpty();
    }
  }

  @Test
  void stateCarriesItsActionsHeadersIfTheyFit() {
    try (Rig rig = new Rig(Shelf.reducer(), folder)) {
      for (int size : List.of(10, 999_990)) {
        var record = Rig.record("ann", new Shelf.Change.Put("book " + size));
        record
            .headers()
            .add("trace", new byte[size])
            .add("ductile.reason", Rig.bytes("an earlier try"));
        rig.send(record);
      }
      var states = rig.take("shelves");
      assertThat(states.get(0).headers()).isEqualTo(new RecordHeaders().add("trace", new byte[10]));
      assertThat(states.get(1).headers()).isEmpty();
      // There they would count against the broker's limit.
      assertThat(rig.take("test-shelves-changelog").get(1).headers()).isEmpty();
    }
  }

  @Test
  void twoReducersMayShareAnActionTopicAndTheirStatesJoinWithoutRepartitioning() {
    var serde = JsonSerdes.of(Shelf.STATES);
    Function<StreamsBuilder, KStream<String, ?>> topology =
        builder -> {
          var first =
              Shelf.reducer()
                  .addTo(builder, "changes", "shelves", "rejected")
                  .toTable(Materialized.with(Serdes.String(), serde));
          return Shelf.reducer()
              .addTo(builder, "changes", "copies", "rejected")
              .join(first, Shelf::equals);
        };
    try (Rig rig = new Rig(topology, folder, StreamsConfig.EXACTLY_ONCE_V2)) {
      rig.put("ann", "Emma");
      assertThat(rig.returned).containsExactly(KeyValue.pair("ann", true));
      assertThat(rig.driver.producedTopicNames().toString()).doesNotContain("repartition");
    }
  }

  @Test
  void failureDownstreamIsNotTakenForTheReducers() {
    Function<StreamsBuilder, KStream<String, ?>> topology =
        builder ->
            Shelf.reducer()
                .addTo(builder, "changes", "shelves", "rejected")
                .mapValues(shelf -> shelf.memo().toString());
    try (Rig rig = new Rig(topology, folder, StreamsConfig.EXACTLY_ONCE_V2)) {
      assertThrows(StreamsException.class, () -> rig.put("ann", "Emma"));
      assertThat(rig.take("rejected")).isEmpty();
    }
  }

  @Test
  void weakerGuaranteeGetsAWarning() {
    List<String> warnings = new ArrayList<>();
    Logger logger = Logger.getLogger("dev.ductile");
    logger.setFilter(entry -> !warnings.add(entry.getMessage()));
    try {
      for (String guarantee : List.of(StreamsConfig.EXACTLY_ONCE_V2, StreamsConfig.AT_LEAST_ONCE)) {
        new Rig(
                builder -> Shelf.reducer().addTo(builder, "changes", guarantee, "rejected"),
                folder,
                guarantee)
            .close();
      }
    } finally {
      logger.setFilter(null);
    }
    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0)).contains("may count twice in at_least_once");
  }

  @Test
  void topicsMustDifferAndTheLimitMustHoldAReason() {
    assertThrows(
        IllegalArgumentException.class,
        () -> Shelf.reducer().addTo(new StreamsBuilder(), "changes", "shelves", "changes"));
    assertThrows(IllegalArgumentException.class, () -> Shelf.reducer().maxRecordBytes(2047));
  }
}
