/**
 * {@link dev.ductile.kafka.KafkaReducer} runs a reducer on Kafka Streams, with a state for each
 * key.
 */
@NullMarked
package dev.ductile.kafka;

import org.jspecify.annotations.NullMarked;
