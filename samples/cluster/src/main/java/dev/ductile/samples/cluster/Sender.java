package dev.ductile.samples.cluster;

import dev.ductile.jackson.ActionJson;
import dev.ductile.kafka.JsonSerdes;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** Sends actions to a topic, as any other service would. */
final class Sender<A> implements AutoCloseable {
  private final String topic;
  private final KafkaProducer<String, A> producer;
  private final AtomicReference<@Nullable Exception> failure = new AtomicReference<>();

  Sender(Site site, String topic, ActionJson<A> json) {
    this.topic = topic;
    this.producer =
        new KafkaProducer<>(
            site.settings(Map.of()), new StringSerializer(), JsonSerdes.of(json).serializer());
  }

  void send(String key, A action) {
    var unused =
        producer.send(
            new ProducerRecord<>(topic, key, action), (where, e) -> failure.compareAndSet(null, e));
  }

  /** Returns once the broker has all that was sent. */
  void flush() {
    producer.flush();
    Exception e = failure.get();
    if (e != null) {
      throw new Failure("Cannot send to " + topic, e);
    }
  }

  @Override
  public void close() {
    producer.close();
  }
}
