package dev.ductile.kafka;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.streams.errors.TopologyException;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.internals.AbstractStream;
import org.apache.kafka.streams.kstream.internals.ConsumedInternal;
import org.apache.kafka.streams.kstream.internals.graph.GraphNode;
import org.apache.kafka.streams.kstream.internals.graph.StreamSourceNode;

/**
 * Refuses, when the topology is built, another reader of the action topic with other serdes. Kafka
 * Streams merges the two sources and drops one's serdes, which would stop the stream at its first
 * record.
 *
 * <p>Its API has no way to see that, so this poses as one more source in its internal graph. It
 * adds no node to the topology. With a Kafka whose internals differ, there is no check.
 */
final class OtherReaders extends StreamSourceNode<Object, byte[]> {
  private final GraphNode root;
  private final String topic;

  private OtherReaders(GraphNode root, String topic) {
    super("ductile-other-readers", List.of(), new ConsumedInternal<>(Consumed.with(null, null)));
    this.root = root;
    this.topic = topic;
  }

  static void watch(KStream<?, ?> source, String topic) throws ReflectiveOperationException {
    Field field = AbstractStream.class.getDeclaredField("graphNode");
    field.setAccessible(true);
    GraphNode root = ((GraphNode) field.get(source)).parentNodes().iterator().next();
    root.addChild(new OtherReaders(root, topic));
  }

  /** Kafka calls this as it merges sources, before it has merged away any later one. */
  @Override
  public Optional<Pattern> topicPattern() {
    for (GraphNode node : root.children()) {
      if (node instanceof StreamSourceNode<?, ?> source
          && source.topicNames().orElse(Set.of()).contains(topic)
          && !readsAsWeDo(source.consumedInternal())) {
        throw new TopologyException(
            "A KafkaReducer reads "
                + topic
                + ", and Kafka Streams gives all readers of a topic the same"
                + " serdes. Read it with Consumed.with(Serdes.String(), Serdes.ByteArray()), and decode the"
                + " values in mapValues.");
      }
    }
    root.removeChild(this);
    return Optional.empty();
  }

  private static boolean readsAsWeDo(ConsumedInternal<?, ?> other) {
    return (other.keyDeserializer() instanceof StringDeserializer
            || other.keyDeserializer() instanceof Keys)
        && other.valueDeserializer() instanceof ByteArrayDeserializer;
  }
}
