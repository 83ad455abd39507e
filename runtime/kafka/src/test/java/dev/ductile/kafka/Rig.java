package dev.ductile.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.test.TestRecord;

/** A topology on Kafka's test driver, with its topics as bytes. */
final class Rig implements AutoCloseable {
  final TopologyTestDriver driver;
  final List<KeyValue<String, ?>> returned = new ArrayList<>();

  Rig(KafkaReducer<?, ?> reducer, Path folder) {
    this(
        builder -> reducer.addTo(builder, "changes", "shelves", "rejected"),
        folder,
        StreamsConfig.EXACTLY_ONCE_V2);
  }

  Rig(Function<StreamsBuilder, KStream<String, ?>> topology, Path folder, String guarantee) {
    StreamsBuilder builder = new StreamsBuilder();
    topology.apply(builder).foreach((key, state) -> returned.add(KeyValue.pair(key, state)));
    Properties settings = new Properties();
    settings.put(StreamsConfig.APPLICATION_ID_CONFIG, "test");
    settings.put(StreamsConfig.STATE_DIR_CONFIG, folder.toString());
    settings.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, guarantee);
    driver = new TopologyTestDriver(builder.build(), settings);
  }

  static byte[] bytes(String text) {
    return text == null ? null : text.getBytes(UTF_8);
  }

  static TestRecord<byte[], byte[]> record(String key, Shelf.Change change) {
    return new TestRecord<>(bytes(key), bytes(Shelf.ACTIONS.write(change)));
  }

  void send(TestRecord<byte[], byte[]> record) {
    driver
        .createInputTopic("changes", new ByteArraySerializer(), new ByteArraySerializer())
        .pipeInput(record);
  }

  void put(String key, String book) {
    send(record(key, new Shelf.Change.Put(book)));
  }

  /** Returns a topic's records since the last call. */
  List<TestRecord<byte[], byte[]>> take(String topic) {
    return driver
        .createOutputTopic(topic, new ByteArrayDeserializer(), new ByteArrayDeserializer())
        .readRecordsToList();
  }

  List<String> takeStates() {
    return take("shelves").stream()
        .map(
            each ->
                new String(each.key(), UTF_8)
                    + " "
                    + Shelf.STATES.read(new String(each.value(), UTF_8)).books())
        .toList();
  }

  KeyValueStore<String, byte[]> store() {
    return driver.getKeyValueStore("shelves");
  }

  @Override
  public void close() {
    driver.close();
  }
}
