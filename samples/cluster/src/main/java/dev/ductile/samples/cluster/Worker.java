package dev.ductile.samples.cluster;

import dev.ductile.jackson.ActionJson;
import dev.ductile.jackson.StateJson;
import dev.ductile.kafka.KafkaReducer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Properties;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;

/** A process that reduces its share of the carts. Any number of them may run. */
public final class Worker {
  static final ActionJson<CartAction> ACTIONS = ActionJson.of(CartReducer.catalog());
  static final StateJson<Cart> STATES = StateJson.of(Cart.class);

  private Worker() {}

  /** Takes a file of Kafka's settings. Prints how many partitions it has, until its input ends. */
  public static void main(String[] arguments) throws IOException {
    Properties settings = Settings.load(Path.of(arguments[0]));
    settings.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
    Topics topics = new Topics(settings.getProperty(StreamsConfig.APPLICATION_ID_CONFIG));

    StreamsBuilder builder = new StreamsBuilder();
    KafkaReducer.of(CartReducer.INSTANCE, CartReducer.initialState(), ACTIONS, STATES)
        .addTo(builder, topics.actions(), topics.states(), topics.rejected());

    try (KafkaStreams streams = new KafkaStreams(builder.build(), settings)) {
      streams.setStateListener((state, before) -> report(streams, state));
      streams.start();
      // The input also ends when the process that started this one dies.
      System.in.transferTo(OutputStream.nullOutputStream());
    }
  }

  private static void report(KafkaStreams streams, KafkaStreams.State state) {
    if (state == KafkaStreams.State.ERROR) {
      System.exit(1);
    } else if (state == KafkaStreams.State.RUNNING) {
      System.out.println(
          streams.metadataForLocalThreads().stream()
              .mapToInt(thread -> thread.activeTasks().size())
              .sum());
    }
  }
}
