package dev.ductile.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;

/**
 * Reads a key as a string or, if it is not UTF-8, as its bytes. Converting it later would count as
 * a new key, and Kafka would repartition the returned stream for every join.
 */
final class Keys {
  private Keys() {}

  static Serde<Object> serde() {
    return Serdes.serdeFrom(
        (topic, key) -> key == null ? null : bytesOf(key),
        (topic, bytes) -> bytes == null ? null : read(bytes));
  }

  static byte[] bytesOf(Object key) {
    return key instanceof String text ? text.getBytes(UTF_8) : (byte[]) key;
  }

  private static Object read(byte[] bytes) {
    String text = Utf8.decode(bytes);
    return text != null ? text : bytes;
  }
}
