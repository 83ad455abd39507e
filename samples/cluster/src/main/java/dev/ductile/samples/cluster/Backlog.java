package dev.ductile.samples.cluster;

import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;

/** A topic of one partition that is full of actions, for the benchmark to work off many times. */
record Backlog(Site site, String topic, int actions) {
  /** The keys take turns. */
  static Backlog of(Site site, int keys, int actionsPerKey) {
    Backlog backlog = new Backlog(site, site.createTopics(1).actions(), keys * actionsPerKey);
    try (var sender = new Sender<>(site, backlog.topic(), Contender.ACTIONS)) {
      for (int i = 0; i < backlog.actions(); i++) {
        sender.send("key-" + (1_000_000 + i % keys), Ledger.entry(i));
      }
      sender.flush();
    }
    return backlog;
  }

  /** Returns the time from a new application's start on the partition to its last commit. */
  double secondsFor(Contender contender) throws InterruptedException {
    Topics topics = site.createTopics(1);
    StreamsBuilder builder = new StreamsBuilder();
    contender.addTo(builder, topic, topics);
    Properties settings =
        site.settings(
            Map.of(
                StreamsConfig.APPLICATION_ID_CONFIG, topics.application(),
                StreamsConfig.STATE_DIR_CONFIG, site.folder().resolve("stores").toString(),
                StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2));
    CompletableFuture<Long> started = new CompletableFuture<>();
    try (KafkaStreams streams = site.own(new KafkaStreams(builder.build(), settings))) {
      streams.setStateListener(
          (state, before) -> {
            if (state == KafkaStreams.State.RUNNING) {
              started.complete(System.nanoTime());
            }
          });
      streams.start();
      Patience patience = new Patience(contender + " to commit");
      for (long done; (done = committed(topics)) < actions; Thread.sleep(50)) {
        patience.check(done);
      }
      double seconds = (System.nanoTime() - started.join()) / 1e9;
      requireNoneRejected(topics);
      return seconds;
    } finally {
      site.delete(topics);
    }
  }

  private long committed(Topics topics) {
    var offsets = site.admin().listConsumerGroupOffsets(topics.application());
    return Site.await(offsets.partitionsToOffsetAndMetadata(), "Cannot read offsets")
        .values()
        .stream()
        .mapToLong(OffsetAndMetadata::offset)
        .sum();
  }

  /** Rejecting an action is faster than reducing it. */
  private void requireNoneRejected(Topics topics) {
    TopicPartition rejected = new TopicPartition(topics.rejected(), 0);
    var end = site.admin().listOffsets(Map.of(rejected, OffsetSpec.latest()));
    if (Site.await(end.partitionResult(rejected), "Cannot read offsets").offset() > 0) {
      throw new Failure("Some of the benchmark's actions were rejected.");
    }
  }
}
