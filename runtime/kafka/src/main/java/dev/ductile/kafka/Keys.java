package dev.ductile.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.jspecify.annotations.Nullable;

/**
 * Reads a key as a string or, if it is not UTF-8, as its bytes. Converting it later would count as
 * a new key, and Kafka would repartition the returned stream for every join.
 */
final class Keys implements Deserializer<Object> {
  private Keys() {}

  static Serde<Object> serde() {
    return Serdes.serdeFrom((topic, key) -> key == null ? null : bytesOf(key), new Keys());
  }

  static byte[] bytesOf(Object key) {
    return key instanceof String text ? text.getBytes(UTF_8) : (byte[]) key;
  }

  @Override
  public @Nullable Object deserialize(String topic, byte @Nullable [] bytes) {
    String text = bytes == null ? null : Utf8.decode(bytes);
    return text != null ? text : bytes;
  }
}
