package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;
import static dev.ductile.jackson.Fixtures.outputOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ductile.Store;
import dev.ductile.jackson.internal.text.Limits;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What shows only from another process: locks, a small heap, an older Jackson. */
public class OtherJvmTest {
  private Path file;

  /** Opens a log, appends an action, and prints the number that replay. */
  public static final class Appender {
    private Appender() {}

    public static void main(String... arguments) throws IOException {
      Path file = Path.of(arguments[0]);
      var json = ActionJson.of(DeskActionTypes.catalog());
      try (var log = ActionLog.open(file, json)) {
        Store.<Integer, Desk>builder((count, action) -> count, 0)
            .enhancer(log.recorder())
            .build()
            .dispatch(
                DeskActions.batch(
                    List.of(
                        DeskActions.forward(ShopActions.draw(new Shop.Shape.Dot(), List.of())),
                        DeskActions.fill(Map.of(new Desk.Cell(1, "A"), "x"), Map.of()))));
      }
      System.out.println(ActionLog.replay(file, json, (count, action) -> count + 1, 0).state());
    }
  }

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    file = folder.resolve("actions.jsonl");
  }

  private String append(String... options) throws IOException {
    return outputOf(List.of(options), Appender.class, file.toString());
  }

  @Test
  void secondWriterIsRefusedInAnyProcessOrClassLoaderEvenAfterAReplay() throws Exception {
    var json = ActionJson.of(DeskActionTypes.catalog());
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    try (var first = ActionLog.open(file, json);
        var loader =
            new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      assertThat(assertThrows(IOException.class, () -> ActionLog.open(file, json)))
          .hasMessageThat()
          .contains("open already");
      var main = loader.loadClass(Appender.class.getName()).getMethod("main", String[].class);
      Object arguments = new String[] {file.toString()};
      assertThat(assertThrows(InvocationTargetException.class, () -> main.invoke(null, arguments)))
          .hasCauseThat()
          .hasMessageThat()
          .contains("open already");
      // As when a program replaces the system properties.
      System.clearProperty("dev.ductile.writer:" + file.toRealPath());
      assertThrows(IOException.class, () -> ActionLog.open(file, json));
      assertThat(ActionLog.replay(file, json, (count, action) -> count + 1, 0).state())
          .isEqualTo(0);
      assertThat(append()).contains("open already");
    }
    ActionLog.open(file, json).close();
    assertThat(append()).isEqualTo("1");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, 0, 3",
    "UTF-32, 0, 3",
    "UTF-8, 1, longer than",
    "UTF-8, 30000000, longer than"
  })
  void smallHeapReadsLinesAtTheLimitAndRefusesLongerOnes(String charset, int excess, String output)
      throws IOException {
    // The escape makes the parser copy the string.
    String start = "{\"type\":\"pinned\",\"name\":\"\\n";
    int length = Limits.ACTION.characters() - start.length() - 2 + excess;
    try (Writer out = Files.newBufferedWriter(file, Charset.forName(charset))) {
      for (int i = 0; i < (excess == 0 ? 2 : 1); i++) {
        out.write(start + "€".repeat(length) + "\"}\n");
      }
    }
    assertThat(append("-Xmx64m")).containsMatch("^" + output + "$|Line 1: The action is " + output);
  }

  private String appendWithJackson(String version) throws IOException {
    return outputOf(Fixtures.withJackson(version), Appender.class, file.toString());
  }

  @Test
  void oldestSupportedJacksonWorksAndAnOlderOneIsRefusedByName() throws IOException {
    assertThat(appendWithJackson("oldest")).isEqualTo("1");
    assertThat(appendWithJackson("too-old"))
        .contains("needs Jackson 2.16.2 or a later 2.x, but found jackson-databind 2.15.4");
  }
}
