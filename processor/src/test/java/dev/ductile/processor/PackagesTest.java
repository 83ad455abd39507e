package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The processor is a pipeline, with no arrow pointing back. */
class PackagesTest {
  private static final Path SOURCES = Path.of("src/main/java/dev/ductile/processor");

  @ParameterizedTest
  @CsvSource({
    "model, model",
    "read, read model",
    "messages, messages model",
    "graph, graph model",
    "plan, plan graph model",
    "check, check plan graph messages model",
    "purity, purity messages",
    "write, write model",
    "generate, generate check write messages model"
  })
  void packageNamesOnlyThoseBeforeIt(String name, String allowed) {
    Set<String> named = new TreeSet<>();
    for (Path file : Folders.list(SOURCES.resolve(name))) {
      Pattern.compile("dev\\.ductile\\.processor\\.(\\w+)")
          .matcher(Folders.read(file))
          .results()
          .forEach(match -> named.add(match.group(1)));
    }
    assertThat(named).containsExactlyElementsIn(allowed.split(" "));
  }
}
