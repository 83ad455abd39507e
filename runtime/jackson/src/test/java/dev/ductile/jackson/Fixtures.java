package dev.ductile.jackson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ductile.ActionCatalog;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;

/** Short ways to put a record through the JSON layer. */
final class Fixtures {
  private Fixtures() {}

  /** The type strings are T, U, V and so on. */
  static ActionJson<Object> jsonOf(ObjectMapper mapper, Class<?>... actions) {
    ActionCatalog.Builder<Object> catalog = ActionCatalog.builder();
    for (int i = 0; i < actions.length; i++) {
      catalog.add(Character.toString('T' + i), actions[i]);
    }
    return ActionJson.of(catalog.build(), mapper);
  }

  static ActionJson<Object> jsonOf(Class<?>... actions) {
    return jsonOf(ActionJson.defaultMapper(), actions);
  }

  /** Reads JSON that is written with single quotes. */
  static Object read(Class<?> action, String json) {
    return jsonOf(action).read(json.replace('\'', '"'));
  }

  /** Returns what a log would replay. */
  static Object stored(ObjectMapper mapper, Object action) {
    ActionJson<Object> json = jsonOf(mapper, action.getClass());
    return json.read(json.store(action).json());
  }

  static Object stored(Object action) {
    return stored(ActionJson.defaultMapper(), action);
  }

  static String refusal(Object action) {
    return assertThrows(ActionJsonException.class, () -> stored(action)).getMessage();
  }

  /** Returns the command that runs a class in a new JVM. */
  static List<String> java(List<String> options, Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // These start it sooner.
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(options);
    command.add(main.getName());
    command.addAll(List.of(arguments));
    return command;
  }

  /** Runs a class in a new JVM, and returns its output. */
  static String outputOf(List<String> options, Class<?> main, String... arguments)
      throws IOException {
    return outputOf(java(options, main, arguments));
  }

  static String outputOf(List<String> command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
  }

  /** Returns the options that put another Jackson first on the class path. */
  static List<String> withJackson(String version) {
    String jars = Path.of("target/jackson", version).toAbsolutePath() + File.separator + "*";
    return List.of("-cp", jars + File.pathSeparator + System.getProperty("java.class.path"));
  }

  /** Takes what is logged to {@code dev.ductile} while it is open. */
  static final class Warnings implements AutoCloseable {
    final List<String> all = new ArrayList<>();
    private final Logger logger = Logger.getLogger("dev.ductile");

    Warnings() {
      logger.setFilter(entry -> !all.add(entry.getMessage()));
    }

    @Override
    public void close() {
      logger.setFilter(null);
    }
  }
}
