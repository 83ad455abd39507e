package dev.ductile.samples.cluster;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ductile.ActionCatalog;
import dev.ductile.jackson.ActionJson;
import dev.ductile.jackson.StateJson;
import dev.ductile.kafka.KafkaReducer;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Materialized;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.state.KeyValueStore;

/** The topologies that the benchmark compares. They do the same work with the same records. */
enum Contender {
  DUCTILE,
  UNCACHED_AGGREGATE,
  CACHED_AGGREGATE;

  static final ActionJson<Ledger.Entry> ACTIONS =
      ActionJson.of(ActionCatalog.<Ledger.Entry>builder().add("ENTRY", Ledger.Entry.class).build());
  static final StateJson<Ledger> STATES = StateJson.of(Ledger.class);

  /** Passes over the action's "type", as there is only one. */
  private static final ObjectMapper PLAIN =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  void addTo(StreamsBuilder builder, String actions, Topics topics) {
    if (this == DUCTILE) {
      KafkaReducer.<Ledger, Ledger.Entry>of(Ledger::on, Ledger.FULL, ACTIONS, STATES)
          .addTo(builder, actions, topics.states(), topics.rejected());
      return;
    }
    Materialized<String, Ledger, KeyValueStore<Bytes, byte[]>> store =
        Materialized.<String, Ledger, KeyValueStore<Bytes, byte[]>>as(topics.states())
            .withKeySerde(Serdes.String())
            .withValueSerde(plain(Ledger.class));
    builder.stream(actions, Consumed.with(Serdes.String(), plain(Ledger.Entry.class)))
        .groupByKey()
        .aggregate(
            () -> Ledger.FULL,
            (key, entry, ledger) -> ledger.on(entry),
            this == CACHED_AGGREGATE ? store.withCachingEnabled() : store.withCachingDisabled())
        .toStream()
        .to(topics.states(), Produced.with(Serdes.String(), plain(Ledger.class)));
  }

  private static <T> Serde<T> plain(Class<T> type) {
    var writer = PLAIN.writerFor(type);
    var reader = PLAIN.readerFor(type);
    return Serdes.serdeFrom(
        (topic, value) -> {
          try {
            return value == null ? null : writer.writeValueAsBytes(value);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        (topic, bytes) -> {
          try {
            return bytes == null ? null : reader.readValue(bytes);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
