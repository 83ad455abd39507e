package dev.ductile.samples;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.BufferedReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs an app as its command line does. */
public final class Launches {
  private Launches() {}

  /** Returns what it printed, after asserting its exit status. */
  public static String run(int status, String input, String... arguments) throws Exception {
    StringWriter output = new StringWriter();
    int actual =
        Launcher.run(
            List.of(arguments),
            Map.of(),
            new BufferedReader(new StringReader(input)),
            new PrintWriter(output));
    assertWithMessage("the status after %s", output).that(actual).isEqualTo(status);
    return output.toString().replace("\r\n", "\n");
  }

  /** Returns the command that starts a class in a JVM of its own. */
  public static List<String> java(Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.add(main.getName());
    command.addAll(List.of(arguments));
    return command;
  }
}
