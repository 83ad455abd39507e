package dev.ductile.samples.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.clients.admin.AdminClientConfig;

/** The command line. */
record Options(Properties settings, int keys, int actions, boolean benchmark) {
  static final String USAGE =
      """
      Usage: java -jar cluster.jar [OPTION...]
        --bootstrap HOST:PORT  use your own cluster, instead of a broker in this process
        --config FILE          more settings for Kafka's clients, such as those for TLS
        --keys N               the number of carts (1000)
        --actions N            the number of actions (20000)
        --benchmark            measure the throughput instead""";

  /** The sample keeps every state twice, to compare them. */
  private static final int MAX_COUNT = 1_000_000;

  /** Throws {@link IllegalArgumentException} with a message for the user. */
  static Options parse(String... arguments) {
    Properties settings = new Properties();
    int keys = 1000;
    int actions = 20_000;
    boolean benchmark = false;
    Deque<String> rest = new ArrayDeque<>();
    for (String argument : arguments) {
      rest.addAll(argument.startsWith("--") ? List.of(argument.split("=", 2)) : List.of(argument));
    }
    while (!rest.isEmpty()) {
      String option = rest.remove();
      switch (option) {
        case "--bootstrap" ->
            settings.put(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, valueOf(option, rest));
        case "--config" -> load(valueOf(option, rest)).forEach(settings::putIfAbsent);
        case "--keys" -> keys = countOf(option, rest);
        case "--actions" -> actions = countOf(option, rest);
        case "--benchmark" -> benchmark = true;
        default -> throw new IllegalArgumentException("Unknown option: " + option);
      }
    }
    return new Options(settings, keys, actions, benchmark);
  }

  private static String valueOf(String option, Deque<String> rest) {
    String value = rest.poll();
    if (value == null || value.isBlank() || value.startsWith("--")) {
      throw new IllegalArgumentException(option + " needs a value.");
    }
    return value;
  }

  private static int countOf(String option, Deque<String> rest) {
    String value = valueOf(option, rest);
    int count = value.matches("\\d{1,7}") ? Integer.parseInt(value) : 0;
    if (count < 1 || count > MAX_COUNT) {
      throw new IllegalArgumentException(
          option + " needs a number from 1 to " + MAX_COUNT + ", but got " + value + ".");
    }
    return count;
  }

  private static Properties load(String file) {
    try {
      return Settings.load(Path.of(file));
    } catch (IOException | IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "Cannot read " + file + " as properties in UTF-8: " + e, e);
    }
  }
}
