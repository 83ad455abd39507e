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
  private final List<String> ours = linesIn(OURS, "Board|Column|Card|Search|Kanban");
  private final List<String> shared = linesIn(OURS, ".*Action|Typing");
  private final List<String> plain = linesIn(PLAIN, "[A-Z].*");

  KanbanLinesTest() throws IOException {}

  private static List<String> counted(String source) {
    return source
        .replaceAll("(?s)/\\*.*?\\*/", "")
        .lines()
        .filter(line -> !line.isBlank() && !line.matches("\\s*(//|import |package ).*"))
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

  private List<String> excerpt(int index) {
    var blocks = Pattern.compile("(?s)```java(.*?)```").matcher(page).results().toList();
    return counted(blocks.get(index).group(1));
  }

  private static String row(String what, int ours, int plain) {
    return String.format(
        Locale.ROOT, "| %s | %d | %d | %.2f |", what, ours, plain, 1.0 * ours / plain);
  }

  @Test
  void excerptsAreLinesOfTheSources() {
    assertThat(ours).containsAtLeastElementsIn(excerpt(0));
    assertThat(plain).containsAtLeastElementsIn(excerpt(1));
  }

  @Test
  void deepUpdateTakesAtMostHalfTheLines() {
    assertThat(2 * excerpt(0).size()).isAtMost(excerpt(1).size());
  }

  @Test
  void tableHasTheRealCounts() {
    assertThat(page.lines().filter(line -> line.startsWith("|")).toList())
        .containsAtLeast(
            row("The update above", excerpt(0).size(), excerpt(1).size()),
            row("All state and handlers", ours.size(), plain.size()),
            row(
                "The same, with the actions that both share",
                ours.size() + shared.size(),
                plain.size() + shared.size()));
  }
}
