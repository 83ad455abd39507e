package dev.ductile.samples.cluster;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the sample's jar: a real broker, two workers, and a kill. */
class FailoverIT {
  @Test
  @Timeout(value = 5, unit = TimeUnit.MINUTES)
  void killedWorkerLosesNoActionAndCountsNoneTwice(@TempDir Path folder, @TempDir Path scratch)
      throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    Process sample =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + scratch,
                "-jar",
                "target/cluster.jar")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      int status = sample.waitFor();
      String output = new String(Files.readAllBytes(log), UTF_8);
      assertWithMessage(output).that(status).isEqualTo(0);
      assertThat(output).contains("Kafka is at 127.0.0.1:");
      assertThat(output).containsMatch("Killed worker \\d+ at [\\d,]{5,6} of");
      assertThat(output).contains("All 1,000 carts equal a local fold of the same 20,000 actions");
      assertThat(scratch.toFile().list((parent, name) -> name.startsWith("ductile"))).isEmpty();
    } finally {
      sample.destroyForcibly();
    }
  }
}
