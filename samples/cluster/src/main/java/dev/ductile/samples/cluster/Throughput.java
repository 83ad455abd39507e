package dev.ductile.samples.cluster;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.jspecify.annotations.Nullable;

/** Measures how fast one thread works off a topic that is already full, exactly once. */
final class Throughput {
  private static final int KEYS = 1000;
  private static final int ACTIONS_PER_KEY = 60;
  private static final int ROUNDS = 3;

  /** For the growth with keys, where each key has as many actions at either size. */
  private static final int FEW_KEYS = 10_000;

  private static final int FEW_ACTIONS_PER_KEY = 2;

  private final Site site;

  Throughput(Site site) {
    this.site = site;
  }

  void run() throws InterruptedException {
    System.out.printf(
        "JDK %s, %d processors, states of %d bytes%n%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        Contender.STATES.write(Ledger.FULL).length());
    Map<Contender, List<Double>> rates = new EnumMap<>(Contender.class);
    // In turns, so that a slow spell hits all alike. Round 0 warms up.
    for (int round = 0; round <= ROUNDS; round++) {
      for (Contender contender : Contender.values()) {
        double rate = KEYS * ACTIONS_PER_KEY / seconds(contender, KEYS, ACTIONS_PER_KEY);
        System.out.printf(Locale.ROOT, "round %d, %s: %,.0f/s%n", round, contender, rate);
        if (round > 0) {
          rates.computeIfAbsent(contender, key -> new ArrayList<>()).add(rate);
        }
      }
    }
    List<Double> few = new ArrayList<>();
    List<Double> many = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      few.add(seconds(Contender.DUCTILE, FEW_KEYS, FEW_ACTIONS_PER_KEY) * 1000);
      many.add(seconds(Contender.DUCTILE, 10 * FEW_KEYS, FEW_ACTIONS_PER_KEY) * 1000);
    }
    double ours = median(rates.get(Contender.DUCTILE));
    System.out.printf(
        "%n| what | baseline | Ductile | baseline's | ratio | target | |%n|---|---|--:|--:|--:|---|---|%n");
    row(
        "actions a second | aggregate, cache off",
        ours,
        median(rates.get(Contender.UNCACHED_AGGREGATE)),
        ">=",
        0.8);
    row(
        "actions a second | aggregate, cache on",
        ours,
        median(rates.get(Contender.CACHED_AGGREGATE)),
        ">=",
        0.45);
    row("ms for 100,000 keys | 10,000 keys", median(many), median(few), "<=", 12);
  }

  private static double median(@Nullable List<Double> values) {
    return requireNonNull(values).stream().sorted().toList().get(values.size() / 2);
  }

  private static void row(String names, double ours, double theirs, String relation, double bound) {
    double ratio = ours / theirs;
    boolean met = relation.equals(">=") ? ratio >= bound : ratio <= bound;
    System.out.printf(
        Locale.ROOT,
        "| %s | %,.0f | %,.0f | %.2f | %s %s | %s |%n",
        names,
        ours,
        theirs,
        ratio,
        relation,
        bound,
        met ? "met" : "MISSED");
  }

  /** Returns the time from the thread's start on its partition to its last commit. */
  private double seconds(Contender contender, int keys, int actionsPerKey)
      throws InterruptedException {
    Topics topics = site.createTopics(1);
    int actions = keys * actionsPerKey;
    try (var sender = new Sender<>(site, topics.actions(), Contender.ACTIONS)) {
      for (int i = 0; i < actions; i++) {
        sender.send("key-" + (1_000_000 + i % keys), Ledger.entry(i));
      }
      sender.flush();
    }
    StreamsBuilder builder = new StreamsBuilder();
    contender.addTo(builder, topics);
    Properties settings =
        site.settings(
            Map.of(
                StreamsConfig.APPLICATION_ID_CONFIG, topics.application(),
                StreamsConfig.STATE_DIR_CONFIG, site.folder().resolve("stores").toString(),
                StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2));
    CompletableFuture<Long> started = new CompletableFuture<>();
    try (KafkaStreams streams = new KafkaStreams(builder.build(), settings)) {
      streams.setStateListener(
          (state, before) -> {
            if (state == KafkaStreams.State.RUNNING) {
              started.complete(System.nanoTime());
            }
          });
      streams.start();
      Patience patience = new Patience(contender + " to commit");
      for (long done; (done = committed(topics)) < actions; Thread.sleep(20)) {
        patience.check(done);
      }
      return (System.nanoTime() - started.join()) / 1e9;
    } finally {
      site.delete(topics);
    }
  }

  private long committed(Topics topics) {
    return Site.await(
            site.admin()
                .listConsumerGroupOffsets(topics.application())
                .partitionsToOffsetAndMetadata(),
            "Cannot read the offsets of " + topics.application())
        .values()
        .stream()
        .mapToLong(OffsetAndMetadata::offset)
        .sum();
  }
}
