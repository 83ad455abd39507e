package dev.ductile.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the JavaScript baselines. */
final class Node {
  private static final Path FOLDER = Path.of("samples/benchmarks/redux");

  private Node() {}

  /** If not, it says so in the output. */
  static boolean isReady() {
    boolean installed = Files.exists(FOLDER.resolve("node_modules"));
    if (!installed) {
      System.out.println(
          "| JavaScript was not measured. First run: npm install --prefix " + FOLDER + " |");
    }
    return installed;
  }

  /** The script prints its operations a second. */
  static Probe probe(String script, String library) {
    return new Probe(() -> new Probe.Score(1e9 / run(script, library), 0));
  }

  private static double run(String script, String library)
      throws IOException, InterruptedException {
    ProcessBuilder node =
        new ProcessBuilder("node", FOLDER.resolve(script).toString(), library)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    node.environment().put("NODE_ENV", "production");
    Process process = node.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("node failed on " + library);
    }
    return Double.parseDouble(output);
  }
}
