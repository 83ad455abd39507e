package dev.ductile.kafka;

import dev.ductile.internal.Log;
import java.nio.ByteBuffer;
import org.apache.kafka.streams.errors.StreamsException;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * How far one partition of the action topic has been reduced. A broker forgets a group's offsets,
 * and then sends every action again, while the states remain. So this is kept in a store beside
 * them, and is committed with them.
 */
final class Progress {
  /** A stored format: these three numbers, big-endian, under the action topic's name. */
  private record Mark(long offset, long timestamp, long newestTimestamp) {
    static Mark of(byte[] bytes) {
      ByteBuffer numbers = ByteBuffer.wrap(bytes);
      return new Mark(numbers.getLong(), numbers.getLong(), numbers.getLong());
    }

    byte[] bytes() {
      return ByteBuffer.allocate(3 * Long.BYTES)
          .putLong(offset)
          .putLong(timestamp)
          .putLong(newestTimestamp)
          .array();
    }
  }

  private final KeyValueStore<String, byte[]> marks;
  private final boolean exactlyOnce;
  private final boolean predatesMarks;
  private @Nullable Mark mark;
  private boolean skipping;

  Progress(
      KeyValueStore<String, byte[]> marks,
      KeyValueStore<String, byte[]> states,
      boolean exactlyOnce) {
    this.marks = marks;
    this.exactlyOnce = exactlyOnce;
    this.predatesMarks = isEmpty(marks) && !isEmpty(states);
  }

  static String storeOf(String stateTopic) {
    return stateTopic + "-offsets";
  }

  private static boolean isEmpty(KeyValueStore<String, byte[]> store) {
    try (var all = store.all()) {
      return !all.hasNext();
    }
  }

  /** Notes a record. Returns false if it has been reduced before. */
  boolean advanceTo(RecordMetadata record, long timestamp) {
    if (mark == null) {
      byte[] stored = marks.get(record.topic());
      mark = stored == null ? null : Mark.of(stored);
    }
    Mark last = mark;
    // Without transactions the mark may be ahead of the states, and skipping would lose actions.
    if (exactlyOnce && last == null && predatesMarks && record.offset() == 0) {
      throw stop(
          record,
          "it is being read from its start, although it has led to states already. The group's offsets may have expired or been deleted. Set the group's offset to that of the first action that is not reduced yet.");
    } else if (exactlyOnce
        && last != null
        && record.offset() <= last.offset()
        && isRepeat(record, timestamp, last)) {
      return false;
    }
    skipping = false;
    mark =
        new Mark(
            record.offset(),
            timestamp,
            last == null ? timestamp : Math.max(timestamp, last.newestTimestamp()));
    marks.put(record.topic(), mark.bytes());
    return true;
  }

  /** Offsets also start again in a topic that was deleted and made anew, whose actions are new. */
  private boolean isRepeat(RecordMetadata record, long timestamp, Mark last) {
    boolean unseen = timestamp > last.newestTimestamp();
    if (unseen && !skipping) {
      return false;
    } else if (unseen || (record.offset() == last.offset() && timestamp != last.timestamp())) {
      throw stop(
          record,
          "offset "
              + record.offset()
              + " holds another action than the one that was reduced there. If the topic was made anew, its earlier actions were taken for repeats: send all of them to a topic of another name.");
    }
    if (!skipping) {
      skipping = true;
      Log.warning(
          nameOf(record)
              + " is being read again from offset "
              + record.offset()
              + ", as when a group's offsets have expired. The actions up to offset "
              + last.offset()
              + " are reduced already, and are skipped.");
    }
    return true;
  }

  private static StreamsException stop(RecordMetadata record, String cause) {
    return new StreamsException(
        "The stream stops, so that no action counts twice or is lost. "
            + nameOf(record)
            + ": "
            + cause);
  }

  private static String nameOf(RecordMetadata record) {
    return "Partition " + record.partition() + " of " + record.topic();
  }
}
