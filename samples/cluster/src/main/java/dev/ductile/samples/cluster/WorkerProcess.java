package dev.ductile.samples.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.streams.StreamsConfig;

/** A {@link Worker}, seen from the process that starts it. */
final class WorkerProcess implements AutoCloseable {
  private static final int LOG_LINES_SHOWN = 20;

  private final Process process;
  private final Path log;
  private final BufferedReader reports;
  private int partitions;

  private WorkerProcess(Process process, Path log) {
    this.process = process;
    this.log = log;
    this.reports = process.inputReader(UTF_8);
  }

  static WorkerProcess start(Site site, Topics topics, String name) throws IOException {
    Path folder = Files.createDirectory(site.folder().resolve(name));
    Properties settings =
        site.settings(
            Map.of(
                StreamsConfig.APPLICATION_ID_CONFIG,
                topics.application(),
                StreamsConfig.STATE_DIR_CONFIG,
                folder.resolve("stores").toString(),
                // Ten times the default, so that the kill finds a transaction to interrupt.
                StreamsConfig.COMMIT_INTERVAL_MS_CONFIG,
                "1000",
                // The least that a broker allows by default. Kafka would wait 45 s for a dead
                // worker.
                ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG,
                "6000",
                ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG,
                "500"));
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                // RocksDB unpacks itself there, and a killed process cannot tidy up.
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Worker.class.getName(),
                Settings.save(settings, folder.resolve("worker.properties")).toString())
            .redirectError(log.toFile())
            .start();
    return site.own(new WorkerProcess(process, log));
  }

  long pid() {
    return process.pid();
  }

  /** Returns how many partitions it last reported. Throws if it has died. */
  int partitions() throws IOException {
    if (!process.isAlive()) {
      List<String> lines = new String(Files.readAllBytes(log), UTF_8).lines().toList();
      throw new Failure(
          "Worker "
              + pid()
              + " ended with status "
              + process.exitValue()
              + ":\n"
              + lines.stream().limit(LOG_LINES_SHOWN).collect(joining("\n")));
    }
    while (reports.ready()) {
      String report = reports.readLine();
      // The JVM may print there too.
      if (report != null && report.matches("\\d+")) {
        partitions = Integer.parseInt(report);
      }
    }
    return partitions;
  }

  /** Gives it no chance to commit or say goodbye, as {@code kill -9}. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }

  /** Lets it commit what it has done, and waits for its end. */
  void stop() throws IOException, InterruptedException {
    process.getOutputStream().close();
    if (!process.waitFor(1, TimeUnit.MINUTES)) {
      throw new Failure("Worker " + pid() + " does not stop.");
    }
  }

  @Override
  public void close() {
    kill();
  }
}
