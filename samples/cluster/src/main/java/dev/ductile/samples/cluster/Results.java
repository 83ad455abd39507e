package dev.ductile.samples.cluster;

import dev.ductile.kafka.JsonSerdes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Reads what the workers publish. */
final class Results implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(20);

  private final Topics topics;
  private final KafkaConsumer<String, byte[]> consumer;
  private final Deserializer<Cart> carts = JsonSerdes.of(Worker.STATES).deserializer();
  private final Map<String, List<Cart>> states = new HashMap<>();
  private int count;
  private int rejected;

  Results(Site site, Topics topics, int partitions, IsolationLevel level) {
    this.topics = topics;
    consumer =
        new KafkaConsumer<>(
            site.settings(
                Map.of(
                    ConsumerConfig.ISOLATION_LEVEL_CONFIG,
                    level.toString(),
                    ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
                    "earliest",
                    // A question about offsets has to wait for the fetch before it.
                    ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG,
                    "20")),
            new StringDeserializer(),
            new ByteArrayDeserializer());
    List<TopicPartition> all = new ArrayList<>();
    for (int partition = 0; partition < partitions; partition++) {
      all.add(new TopicPartition(topics.states(), partition));
      all.add(new TopicPartition(topics.rejected(), partition));
    }
    consumer.assign(all);
  }

  /** Takes what has arrived, waiting a moment if nothing has. */
  void poll() {
    for (ConsumerRecord<String, byte[]> record : consumer.poll(POLL)) {
      count++;
      if (record.topic().equals(topics.rejected())) {
        rejected++;
      } else {
        states
            .computeIfAbsent(record.key(), key -> new ArrayList<>())
            .add(carts.deserialize(record.topic(), record.value()));
      }
    }
  }

  private Map<TopicPartition, Long> ends() {
    return consumer.endOffsets(consumer.assignment());
  }

  /** Whether each partition of the states has records that another reader may not see yet. */
  boolean isAheadEverywhereOf(Results other) {
    Map<TopicPartition, Long> ours = ends();
    return other.ends().entrySet().stream()
        .filter(end -> end.getKey().topic().equals(topics.states()))
        .allMatch(end -> end.getValue() < ours.getOrDefault(end.getKey(), 0L));
  }

  void readToTheEnd() {
    Map<TopicPartition, Long> ends = ends();
    Patience patience = new Patience("the end of the topics");
    while (ends.entrySet().stream()
        .anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
      poll();
      patience.check(count);
    }
  }

  /** Returns the number of states and rejected records so far. */
  int count() {
    return count;
  }

  int rejected() {
    return rejected;
  }

  Map<String, List<Cart>> states() {
    return states;
  }

  @Override
  public void close() {
    consumer.close();
  }
}
