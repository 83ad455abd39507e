package dev.ductile.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** Counts a record's bytes as {@link KafkaReducer#maxRecordBytes} does. */
final class RecordSize {
  /** Each header is stored with two lengths, of at most five bytes each. */
  private static final int HEADER_OVERHEAD = 10;

  private RecordSize() {}

  static int of(byte @Nullable [] bytes) {
    return bytes == null ? 0 : bytes.length;
  }

  static long of(Headers headers) {
    long size = 0;
    for (Header header : headers) {
      size += header.key().getBytes(UTF_8).length + of(header.value()) + HEADER_OVERHEAD;
    }
    return size;
  }
}
