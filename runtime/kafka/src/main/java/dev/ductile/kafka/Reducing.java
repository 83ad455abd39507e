package dev.ductile.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ductile.Reducer;
import dev.ductile.internal.Log;
import dev.ductile.jackson.StateJson;
import dev.ductile.jackson.StateJsonException;
import dev.ductile.jackson.internal.shared.Written;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.StreamsException;
import org.apache.kafka.streams.processor.api.FixedKeyProcessor;
import org.apache.kafka.streams.processor.api.FixedKeyProcessorContext;
import org.apache.kafka.streams.processor.api.FixedKeyRecord;
import org.apache.kafka.streams.state.KeyValueStore;

/** Reduces the records of one partition into its store. */
final class Reducing<S, A> implements FixedKeyProcessor<Object, byte[], Outcome<S>> {
  /** What all partitions share. */
  record Rules<S, A>(
      Reducer<S, A> reducer,
      S initialState,
      Deserializer<A> actions,
      StateJson<S> states,
      int maxRecordBytes,
      Predicate<? super S> finished) {}

  /** Says why a record goes to the rejected topic. */
  private static final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    Refusal(String reason) {
      super(reason, null, false, false);
    }
  }

  private final Rules<S, A> rules;
  private final String topic;
  private final ParsedStates<S> parsed;
  private final Deserializer<S> storedStates;

  @SuppressWarnings("NullAway.Init") // Kafka calls init first.
  private FixedKeyProcessorContext<Object, Outcome<S>> context;

  @SuppressWarnings("NullAway.Init")
  private KeyValueStore<String, byte[]> store;

  @SuppressWarnings("NullAway.Init")
  private Progress progress;

  Reducing(Rules<S, A> rules, String stateTopic, ParsedStates<S> parsed) {
    this.rules = rules;
    this.topic = stateTopic;
    this.parsed = parsed;
    this.storedStates = JsonSerdes.of(rules.states()).deserializer();
  }

  @Override
  public void init(FixedKeyProcessorContext<Object, Outcome<S>> context) {
    this.context = context;
    store = context.getStateStore(topic);
    Object guarantee = context.appConfigs().get(StreamsConfig.PROCESSING_GUARANTEE_CONFIG);
    boolean exactlyOnce = StreamsConfig.EXACTLY_ONCE_V2.equals(guarantee);
    progress = new Progress(context.getStateStore(Progress.storeOf(topic)), store, exactlyOnce);
    // For one partition only, so that it is said once.
    if (context.taskId().partition() == 0 && !exactlyOnce) {
      Log.warning(
          "After a crash, actions may count twice in "
              + topic
              + ". Set processing.guarantee to exactly_once_v2.");
    }
  }

  @Override
  public void process(FixedKeyRecord<Object, byte[]> record) {
    if (!progress.advanceTo(context.recordMetadata().orElseThrow(), record.timestamp())) {
      return;
    }
    try {
      if (!(record.key() instanceof String key)) {
        throw new Refusal(
            record.key() == null ? "The record has no key." : "The key is not UTF-8.");
      } else if (record.value() == null) {
        throw new Refusal("The record has no value.");
      }
      reduce(
          key,
          attempt(
              "The action cannot be read",
              () -> rules.actions().deserialize(topic, record.value())),
          record);
    } catch (Refusal refusal) {
      context.forward(
          record.withValue(
              new Outcome.Rejected<S>(record.value(), requireNonNull(refusal.getMessage()))));
    }
  }

  private void reduce(String key, A action, FixedKeyRecord<Object, byte[]> record) throws Refusal {
    byte[] stored = store.get(key);
    S state = stored == null ? rules.initialState() : readOrStop(key, stored);
    S next =
        attempt(
            "The reducer failed",
            () -> requireNonNull(rules.reducer().reduce(state, action), "it returned null"));
    if (next == state) {
      return;
    }
    boolean changed = attempt("The new state's equals failed", () -> !next.equals(state));
    boolean finished = attempt("deleteWhen failed", () -> rules.finished().test(next));
    if (finished) {
      // One that is equal to the last changes nothing, and is not stored either.
      if (changed) {
        store.delete(key);
        parsed.forget(key);
        publish(record, new Outcome.Changed<>(next, null), Keys.bytesOf(key).length);
      }
      return;
    }
    Written<S> written =
        attempt("The new state cannot be stored", () -> Written.by(rules.states(), next));
    if (written.lostComparator() != null) {
      // The next action would meet the copy, and give another result than in a store.
      throw new Refusal("The new state cannot be stored" + written.lostComparator());
    }

    byte[] json = written.json().getBytes(UTF_8);
    long size = (long) Keys.bytesOf(key).length + json.length;
    if (size > rules.maxRecordBytes()) {
      throw new Refusal(
          String.format(
              Locale.ROOT,
              "The new state cannot be stored: with its key it has %,d bytes, and maxRecordBytes is %,d.",
              size,
              rules.maxRecordBytes()));
    }
    // An equal state may have another order, which the next action must find.
    if (!Arrays.equals(json, stored)) {
      store.put(key, json);
    }
    parsed.keep(key, json, written.copy());
    if (changed) {
      publish(record, new Outcome.Changed<>(next, json), size);
    }
  }

  private void publish(FixedKeyRecord<Object, byte[]> record, Outcome<S> change, long size) {
    context.forward(record.withValue(change).withHeaders(headersOfState(record, size)));
  }

  /** The action's headers go on, as tracing needs, but are not worth losing the action for. */
  private Headers headersOfState(FixedKeyRecord<?, ?> record, long size) {
    Headers headers = new RecordHeaders(record.headers().toArray()).remove(Rejecting.REASON);
    return size + RecordSize.of(headers) <= rules.maxRecordBytes() ? headers : new RecordHeaders();
  }

  /** To go on would overwrite the state, or reduce the key's later actions ahead of this one. */
  private S readOrStop(String key, byte[] stored) {
    S known = parsed.take(key, stored);
    try {
      return known != null ? known : storedStates.deserialize(topic, stored);
    } catch (SerializationException e) {
      throw new StreamsException(
          "The stream stops, since the state of key \""
              + key
              + "\" in "
              + topic
              + " cannot be read. "
              + e.getMessage(),
          e);
    }
  }

  private static <T> T attempt(String failure, Supplier<T> work) throws Refusal {
    try {
      return work.get();
    } catch (Throwable e) {
      // Errors too: an action that overflows the stack would do so again after every restart.
      boolean ours = e instanceof SerializationException || e instanceof StateJsonException;
      throw new Refusal(failure + ": " + (ours ? e.getMessage() : e));
    }
  }
}
