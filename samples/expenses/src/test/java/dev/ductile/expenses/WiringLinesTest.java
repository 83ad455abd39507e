package dev.ductile.expenses;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the count in docs/samples.md to the sources. */
class WiringLinesTest {
  @Test
  void pageHasTheRealCount() throws IOException {
    long lines = 0;
    for (String name : List.of("Wiring", "CategoryItems")) {
      lines +=
          Files.readAllLines(Path.of("src/main/java/dev/ductile/expenses/window", name + ".java"))
              .stream()
              .filter(line -> !line.isBlank() && !line.matches("\\s*(/?\\*|//|import |package ).*"))
              .count();
    }

    assertThat(Files.readString(Path.of("../../docs/samples.md")).replace('\n', ' '))
        .contains(" " + lines + " lines connect");
  }
}
