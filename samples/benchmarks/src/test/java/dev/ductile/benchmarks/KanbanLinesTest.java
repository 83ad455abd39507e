package dev.ductile.benchmarks;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the comparison in docs/kanban.md to the sources. */
class KanbanLinesTest {
  private static final Path OURS =
      Path.of("../apps/src/main/java/dev/ductile/samples/kanban/state");
  private static final Path PLAIN = Path.of("src/main/java/dev/ductile/benchmarks/plain");

  private final String page = Files.readString(Path.of("../../docs/kanban.md"));
  private final List<String> ours = linesIn(OURS, "(?!Queries)[A-Z].*");
  private final List<String> plain = linesIn(PLAIN, "[A-Z].*");

  KanbanLinesTest() throws IOException {}

  private static List<String> counted(String source) {
    return source
        .replaceAll("(?s)/\\*.*?\\*/", "")
        .lines()
        .filter(
            line ->
                !line.isBlank() && !line.matches("\\s*(//|import |package |@SuppressWarnings).*"))
        .toList();
  }

  private static List<String> linesIn(Path folder, String names) throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        if (file.getFileName().toString().matches("(" + names + ")\\.java")) {
          lines.addAll(counted(Files.readString(file)));
        }
      }
    }
    return lines;
  }

  @Test
  void excerptIsFromTheSources() {
    String excerpt =
        Pattern.compile("(?s)```java(.*?)```")
            .matcher(page)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);

    assertThat(ours).containsAtLeastElementsIn(counted(excerpt));
  }

  @Test
  void pageHasTheRealCounts() {
    assertThat(page)
        .contains(
            String.format(
                Locale.ROOT,
                "| %d | %d | %.2f |",
                ours.size(),
                plain.size(),
                1.0 * ours.size() / plain.size()));
  }
}
