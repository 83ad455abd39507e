package dev.ductile.kafka;

import java.util.Arrays;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** Makes the record for the rejected topic: the original, its reason, and no more than fits. */
final class Rejecting<S> extends ContextualProcessor<Object, Outcome.Rejected<S>, byte[], byte[]> {
  static final String REASON = "ductile.reason";

  private static final int MAX_REASON_BYTES = 1000;

  private final int maxRecordBytes;

  Rejecting(int maxRecordBytes) {
    this.maxRecordBytes = maxRecordBytes;
  }

  @Override
  public void process(Record<Object, Outcome.Rejected<S>> record) {
    byte[] key = record.key() == null ? null : Keys.bytesOf(record.key());
    byte[] value = record.value().value();
    String reason = record.value().reason();
    Headers headers = withReason(record.headers(), reason);
    if (RecordSize.of(headers) + RecordSize.of(key) + RecordSize.of(value) > maxRecordBytes) {
      reason = "This copy was cut to fit" + origin() + ". " + reason;
      headers = withReason(record.headers(), reason);
      // Headers that are half of it are the likely cause, and the value is worth more.
      if (RecordSize.of(headers) > maxRecordBytes / 2) {
        headers = withReason(new RecordHeaders(), reason);
      }
      int room = maxRecordBytes - (int) RecordSize.of(headers);
      key = cut(key, room);
      value = cut(value, room - RecordSize.of(key));
    }
    context().forward(new Record<>(key, value, record.timestamp(), headers));
  }

  private String origin() {
    return context()
        .recordMetadata()
        .map(
            at ->
                ", from offset "
                    + at.offset()
                    + " of partition "
                    + at.partition()
                    + " of "
                    + at.topic())
        .orElse("");
  }

  /** A record that was sent again still has its last reason. */
  private static Headers withReason(Headers original, String reason) {
    return new RecordHeaders(original.toArray())
        .remove(REASON)
        .add(REASON, Utf8.encodeAtMost(reason, MAX_REASON_BYTES));
  }

  private static byte @Nullable [] cut(byte @Nullable [] bytes, int room) {
    return bytes == null || bytes.length <= room ? bytes : Arrays.copyOf(bytes, room);
  }
}
