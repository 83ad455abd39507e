package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pins the look of generated code. After a deliberate change, run with -Dgolden.update=true. */
class GoldenTest {
  private static final Path GOLDEN = SourceSet.RESOURCES.resolve("golden");
  private static final Compilation COMPILATION =
      Javac.compile(SourceSet.read(GOLDEN.resolve("input.txt")));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TicketActionTypes",
        "TicketActions",
        "TicketsReducer",
        "ScreenReducer",
        "AppReducer",
        "ShelfReducer",
        "ShelfDraft",
        "NoteAction",
        "NoteReducer",
        "PadAction",
        "PadActions",
        "PadReducer"
      })
  void matchesItsGoldenFile(String name) throws IOException {
    assertMatches(name + ".java", Javac.generated(COMPILATION, "shop." + name));
  }

  static void assertMatches(String file, String generated) {
    Path golden = GOLDEN.resolve(file);
    if (Boolean.getBoolean("golden.update")) {
      Folders.write(golden, generated);
    }
    assertThat(generated).isEqualTo(Folders.read(golden));
  }
}
