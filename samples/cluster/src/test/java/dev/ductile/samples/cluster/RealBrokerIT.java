package dev.ductile.samples.cluster;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ductile.ActionCatalog;
import dev.ductile.jackson.ActionJson;
import dev.ductile.jackson.StateJson;
import dev.ductile.kafka.KafkaReducer;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What Kafka's test driver cannot show: a broker's limits, and a hand-over between versions. */
@Timeout(value = 3, unit = TimeUnit.MINUTES)
class RealBrokerIT {
  record Fill(int letters) {}

  private static final ActionJson<Fill> ACTIONS =
      ActionJson.of(ActionCatalog.<Fill>builder().add("FILL", Fill.class).build());
  private static final StateJson<String> FIRST = StateJson.of(String.class);
  private static final StateJson<String> SECOND = FIRST.migrate(state -> state);

  /** What the key and the JSON add to a state's letters. */
  private static final int AROUND = "k".length() + FIRST.write("").length();

  private static Site site;

  private final Topics topics = site.createTopics(1);
  private final CompletableFuture<Throwable> stopped = new CompletableFuture<>();

  @BeforeAll
  static void startBroker() throws IOException {
    site = Site.open(new Properties());
  }

  @AfterAll
  static void stopBroker() {
    site.close();
  }

  private static KafkaReducer<String, Fill> reducer(StateJson<String> states) {
    return KafkaReducer.of((text, fill) -> text + "x".repeat(fill.letters()), "", ACTIONS, states);
  }

  /** Each has a new folder, so it restores its states from the changelog. */
  private KafkaStreams start(KafkaReducer<String, Fill> reducer, Map<String, String> more)
      throws IOException {
    StreamsBuilder builder = new StreamsBuilder();
    reducer.addTo(builder, topics.actions(), topics.states(), topics.rejected());
    Properties settings = site.settings(more);
    settings.put(StreamsConfig.APPLICATION_ID_CONFIG, topics.application());
    settings.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
    settings.put(
        StreamsConfig.STATE_DIR_CONFIG, Files.createTempDirectory(site.folder(), "").toString());
    // The next one with this name takes over at once.
    settings.put(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG, "worker");
    KafkaStreams streams = new KafkaStreams(builder.build(), settings);
    streams.setUncaughtExceptionHandler(
        e -> {
          stopped.complete(e);
          return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        });
    streams.start();
    return streams;
  }

  private void send(String... values) {
    try (var producer =
        new KafkaProducer<>(
            site.settings(Map.of()), new StringSerializer(), new StringSerializer())) {
      for (String value : values) {
        Site.await(producer.send(new ProducerRecord<>(topics.actions(), "k", value)), "Not sent");
      }
    }
  }

  private static String fill(int letters) {
    return ACTIONS.write(new Fill(letters));
  }

  /** Waits for a topic's first committed records. */
  private List<ConsumerRecord<String, String>> take(String topic, int count) {
    try (var consumer =
        new KafkaConsumer<>(
            site.settings(Map.of(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed")),
            new StringDeserializer(),
            new StringDeserializer())) {
      consumer.assign(List.of(new TopicPartition(topic, 0)));
      consumer.seekToBeginning(List.of());
      List<ConsumerRecord<String, String>> records = new ArrayList<>();
      while (records.size() < count) {
        assertThat(stopped.getNow(null)).isNull();
        consumer.poll(Duration.ofMillis(50)).forEach(records::add);
      }
      return records;
    }
  }

  private List<Integer> lengths(int count) {
    return take(topics.states(), count).stream()
        .map(record -> SECOND.read(record.value()).length())
        .toList();
  }

  private List<String> reasons(int count) {
    return take(topics.rejected(), count).stream()
        .map(record -> new String(record.headers().lastHeader("ductile.reason").value(), UTF_8))
        .toList();
  }

  @Test
  void defaultLimitFitsKafkasDefaults() throws IOException {
    int most = 1_000_000 - AROUND;
    send(fill(most + 1), "?".repeat(1_048_400), fill(most));
    try (var unused = start(reducer(FIRST), Map.of())) {
      assertThat(lengths(1)).containsExactly(most);
      List<String> reasons = reasons(2);
      assertThat(reasons.get(0)).contains("1,000,001 bytes");
      assertThat(reasons.get(1)).startsWith("This copy was cut to fit, from offset 1");
      assertThat(take(topics.changelog(), 1)).hasSize(1);
    }
  }

  @Test
  void higherLimitNeeds1024BytesMoreOfKafkaAndRaisesTheChangelogsItself() throws IOException {
    int limit = 3_000_000;
    String needed = Integer.toString(limit + 1024);
    var raise =
        new AlterConfigOp(
            new ConfigEntry(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, needed),
            AlterConfigOp.OpType.SET);
    var states = new ConfigResource(ConfigResource.Type.TOPIC, topics.states());
    Site.await(
        site.admin().incrementalAlterConfigs(Map.of(states, List.of(raise))).all(), "Not raised");
    send(fill(limit - AROUND));
    try (var unused =
        start(
            reducer(FIRST).maxRecordBytes(limit),
            Map.of(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, needed))) {
      assertThat(lengths(1)).containsExactly(limit - AROUND);
      assertThat(take(topics.changelog(), 1)).hasSize(1);
    }
  }

  @Test
  void oldVersionStopsAtANewerStateAndTheNewOneGoesOnFromThere() throws Exception {
    send(fill(1));
    try (var unused = start(reducer(SECOND), Map.of())) {
      assertThat(lengths(1)).containsExactly(1);
    }
    send(fill(10));
    try (var unused = start(reducer(FIRST), Map.of())) {
      assertThat(stopped.get()).hasCauseThat().hasMessageThat().contains("has version 2");
    }
    stopped.obtrudeValue(null);
    send(fill(100));
    try (var unused = start(reducer(SECOND), Map.of())) {
      assertThat(lengths(3)).containsExactly(1, 11, 111).inOrder();
    }
  }
}
