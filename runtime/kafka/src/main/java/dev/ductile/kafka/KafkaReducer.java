package dev.ductile.kafka;

import static java.util.Objects.requireNonNull;

import dev.ductile.Reducer;
import dev.ductile.internal.Log;
import dev.ductile.jackson.ActionJson;
import dev.ductile.jackson.StateJson;
import dev.ductile.jackson.StateJsonException;
import dev.ductile.jackson.internal.shared.Written;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;

/**
 * Runs a reducer on Kafka Streams, with one state for each record key. With {@code
 * processing.guarantee} set to {@code exactly_once_v2}, each action counts once and in its key's
 * order, whichever process fails. Immutable.
 *
 * <pre>{@code
 * KafkaReducer.of(CartReducer.INSTANCE, CartReducer.initialState(), actions, states)
 *     .addTo(builder, "cart-actions", "carts", "cart-rejected");
 * }</pre>
 */
public final class KafkaReducer<S, A> {
  /** By default, producers and brokers take 1,048,576 bytes, Kafka's own framing included. */
  private static final int DEFAULT_RECORD_BYTES = 1_000_000;

  /** Leaves a rejected record as much room as its reason may take. */
  private static final int MIN_RECORD_BYTES = 2048;

  private static final int FRAMING_BYTES = 1024;

  private final Reducing.Rules<S, A> rules;

  private KafkaReducer(Reducing.Rules<S, A> rules) {
    this.rules = rules;
  }

  /**
   * Starts each key from {@code initialState}. Many threads may call the reducer at once.
   *
   * @throws IllegalArgumentException if that state has a sorted collection that would be read back
   *     unsorted
   */
  public static <S, A> KafkaReducer<S, A> of(
      Reducer<S, A> reducer, S initialState, ActionJson<A> actions, StateJson<S> states) {
    var rules =
        new Reducing.Rules<>(
            requireNonNull(reducer, "reducer"),
            requireNonNull(initialState, "initialState"),
            JsonSerdes.of(requireNonNull(actions, "actions")).deserializer(),
            requireNonNull(states, "states"),
            DEFAULT_RECORD_BYTES,
            state -> false);
    refuseLostComparator(initialState, states);
    return new KafkaReducer<>(rules);
  }

  /** Better now than at every action. */
  private static <S> void refuseLostComparator(S initialState, StateJson<S> states) {
    String lost;
    try {
      lost = Written.by(states, initialState).lostComparator();
    } catch (StateJsonException neverStored) {
      return;
    }
    if (lost != null) {
      throw new IllegalArgumentException("The initial state cannot be stored" + lost);
    }
  }

  /**
   * Returns a copy that deletes a key when its changed state meets {@code finished}. That state is
   * not stored, and the state topic gets a tombstone in its place. The stream that {@link #addTo}
   * returns still gets it. The key's next action starts from the initial state.
   *
   * @param finished replaces an earlier one. If it throws, the record is rejected.
   */
  public KafkaReducer<S, A> deleteWhen(Predicate<? super S> finished) {
    return with(rules.maxRecordBytes(), requireNonNull(finished, "finished"));
  }

  private KafkaReducer<S, A> with(int maxRecordBytes, Predicate<? super S> finished) {
    return new KafkaReducer<>(
        new Reducing.Rules<>(
            rules.reducer(),
            rules.initialState(),
            rules.actions(),
            rules.states(),
            maxRecordBytes,
            finished));
  }

  /**
   * Returns a copy with another limit than 1,000,000 bytes on the key, value and headers of each
   * record that it writes. An action whose new state would pass it is rejected. The producer's
   * {@code max.request.size} and the topics' {@code max.message.bytes} must be 1,024 higher.
   *
   * @throws IllegalArgumentException if it is below 2,048
   */
  public KafkaReducer<S, A> maxRecordBytes(int limit) {
    if (limit < MIN_RECORD_BYTES) {
      throw new IllegalArgumentException(
          "maxRecordBytes must be at least " + MIN_RECORD_BYTES + ", but is " + limit + ".");
    }
    return with(limit, rules.finished());
  }

  /**
   * Adds the reducer to a topology. Keys are strings, and values UTF-8 JSON, as {@link JsonSerdes}
   * writes it. A stored state that cannot be read stops the stream, and is never reset. Another
   * reader of the action topic in this topology must take strings and bytes, or building it fails.
   *
   * @param stateTopic gets each state that differs from its key's last by {@code equals}. The state
   *     store has this name too, and holds the same bytes.
   * @param rejectedTopic gets each record that has no key or value or cannot be read, whose reducer
   *     throws, or whose new state cannot be stored. It has its original bytes, and a header {@code
   *     ductile.reason}. The key's state stays, and the stream goes on.
   * @return the changed states
   * @throws IllegalArgumentException if two of the topics are the same
   */
  public KStream<String, S> addTo(
      StreamsBuilder builder, String actionTopic, String stateTopic, String rejectedTopic) {
    requireNonNull(builder, "builder");
    List<String> topics =
        List.of(
            requireNonNull(actionTopic, "actionTopic"),
            requireNonNull(stateTopic, "stateTopic"),
            requireNonNull(rejectedTopic, "rejectedTopic"));
    if (Set.copyOf(topics).size() < topics.size()) {
      throw new IllegalArgumentException(
          "Actions, states and rejected records need a topic each, but got " + topics + ".");
    }
    ParsedStates<S> parsed = new ParsedStates<>();
    String progress = Progress.storeOf(stateTopic);
    // Users' unnamed stores are numbered after these nodes, so their count is a stored format.
    KStream<Object, byte[]> records =
        builder.addStateStore(store(stateTopic)).addStateStore(store(progress)).stream(
            actionTopic,
            Consumed.with(Keys.serde(), Serdes.ByteArray())
                .withTimestampExtractor(KafkaReducer::timeOf));
    try {
      OtherReaders.watch(records, actionTopic);
    } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
      Log.write(Log.Severity.DEBUG, "Other readers of " + actionTopic + " cannot be checked.", e);
    }
    KStream<Object, Outcome<S>> outcomes =
        records.processValues(
            () -> new Reducing<>(rules, stateTopic, parsed), stateTopic, progress);

    outcomes
        .flatMapValues(
            outcome ->
                outcome instanceof Outcome.Rejected<S> one
                    ? List.of(one)
                    : List.<Outcome.Rejected<S>>of())
        .process(() -> new Rejecting<S>(rules.maxRecordBytes()))
        .to(rejectedTopic, Produced.with(Serdes.ByteArray(), Serdes.ByteArray()));
    KStream<String, Outcome.Changed<S>> changes = changesOf(outcomes);
    changes
        .mapValues(Outcome.Changed::json)
        .to(stateTopic, Produced.with(Serdes.String(), Serdes.ByteArray()));
    return changes.mapValues(Outcome.Changed::state);
  }

  @SuppressWarnings("unchecked") // Only a record whose key is a string changes a state.
  private static <S> KStream<String, Outcome.Changed<S>> changesOf(
      KStream<?, Outcome<S>> outcomes) {
    return ((KStream<String, Outcome<S>>) outcomes)
        .flatMapValues(
            outcome ->
                outcome instanceof Outcome.Changed<S> one
                    ? List.of(one)
                    : List.<Outcome.Changed<S>>of());
  }

  /** The name and the bytes are a stored format: the changelog topic has both. */
  private StoreBuilder<KeyValueStore<String, byte[]>> store(String name) {
    long changelogLimit =
        Math.min(Integer.MAX_VALUE, (long) rules.maxRecordBytes() + FRAMING_BYTES);
    return Stores.keyValueStoreBuilder(
            Stores.persistentKeyValueStore(name), Serdes.String(), Serdes.ByteArray())
        .withCachingEnabled()
        .withLoggingEnabled(
            rules.maxRecordBytes() > DEFAULT_RECORD_BYTES
                ? Map.of(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, Long.toString(changelogLimit))
                : Map.of());
  }

  /** Kafka's own extractors stop the stream at a record without a timestamp, or skip it. */
  private static long timeOf(ConsumerRecord<Object, Object> record, long partitionTime) {
    return record.timestamp() >= 0 ? record.timestamp() : System.currentTimeMillis();
  }
}
