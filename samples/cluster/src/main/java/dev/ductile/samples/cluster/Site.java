package dev.ductile.samples.cluster;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.utils.Utils;
import org.jspecify.annotations.Nullable;

/**
 * Where a run takes place: a cluster and a folder. Closing it removes what the run left in both.
 */
final class Site implements AutoCloseable {
  private static final String ANSWER_MILLIS = "15000";

  private final Deque<AutoCloseable> toClose = new ArrayDeque<>();
  private final Properties settings;
  private final Path folder;
  private final boolean ownBroker;
  private @Nullable Admin admin;

  private Site(Properties settings, Path folder) {
    this.settings = Settings.with(settings, Map.of());
    this.folder = folder;
    this.ownBroker = !settings.containsKey(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG);
  }

  /** Starts a broker, unless the settings name one. */
  static Site open(Properties settings) throws IOException {
    Site site = new Site(settings, Files.createTempDirectory("ductile-cluster"));
    try {
      site.connect();
      return site;
    } catch (IOException | RuntimeException e) {
      site.close();
      throw e;
    }
  }

  private void connect() throws IOException {
    var unused = own(() -> Utils.delete(folder.toFile()));
    if (ownBroker) {
      System.out.println("Starting a broker in this process.");
      settings.put(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, own(Broker.start(folder)).address());
    }
    Map<String, String> patience =
        Map.of(
            AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, ANSWER_MILLIS,
            AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, ANSWER_MILLIS);
    try {
      admin = own(Admin.create(Settings.with(settings, patience)));
    } catch (KafkaException e) {
      throw new Failure("Cannot connect to " + address(), e);
    }
    await(admin.describeCluster().clusterId(), "No Kafka answers at " + address());
  }

  /** Closes something when this is closed, before all that it took earlier. */
  synchronized <T extends AutoCloseable> T own(T resource) {
    toClose.push(resource);
    return resource;
  }

  String address() {
    return settings.getProperty(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG);
  }

  Path folder() {
    return folder;
  }

  /** Returns a client's settings. */
  Properties settings(Map<String, String> more) {
    return Settings.with(settings, more);
  }

  Admin admin() {
    return requireNonNull(admin);
  }

  /** Creates an application's topics, with the cluster's default number of replicas. */
  Topics createTopics(int partitions) {
    Topics topics = Topics.fresh();
    List<NewTopic> all =
        Stream.of(topics.actions(), topics.states(), topics.rejected())
            .map(name -> new NewTopic(name, Optional.of(partitions), Optional.empty()))
            .toList();
    if (!ownBroker) {
      var unused = own(() -> delete(topics));
    }
    await(admin().createTopics(all).all(), "Cannot create topics at " + address());
    return topics;
  }

  void delete(Topics topics) {
    List<String> names =
        List.of(topics.actions(), topics.states(), topics.rejected(), topics.changelog());
    admin()
        .deleteTopics(names)
        .topicNameValues()
        .forEach(
            (name, deletion) -> {
              try {
                await(deletion, "Cannot delete the topic " + name);
              } catch (Failure e) {
                if (!(e.getCause() instanceof UnknownTopicOrPartitionException)) {
                  System.err.println(e.getMessage());
                }
              }
            });
  }

  static <T> T await(Future<T> answer, String failure) {
    try {
      return answer.get();
    } catch (ExecutionException e) {
      throw new Failure(failure, requireNonNull(e.getCause()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure(failure, e);
    }
  }

  @Override
  public synchronized void close() {
    while (!toClose.isEmpty()) {
      try {
        toClose.pop().close();
      } catch (Exception e) {
        System.err.println("Could not clean up: " + e);
      }
    }
  }
}
