package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Valid programs of each kind compile without a warning, and their generated code works. */
class ProgramsTest {
  static List<Path> programs() {
    return SourceSet.in("programs");
  }

  @ParameterizedTest
  @MethodSource("programs")
  void compilesCleanlyAndRuns(Path program) throws Exception {
    Javac.run(SourceSet.read(program));
  }

  @Test
  void typeStringMayLookLikeTheCompilersPlaceholder() throws IOException {
    Compilation compilation =
        Javac.compile(
            SourceSet.parse(
                "--- Odd.java\nclass Odd { @dev.ductile.Action(\"<error>\") record Real() {} }"));
    assertThat(Javac.generated(compilation, "OddActionTypes")).contains("REAL = \"<error>\";");
  }

  @Test
  void javadocIsCopiedAsText() throws IOException {
    Compilation compilation =
        Javac.compile(
            SourceSet.read(SourceSet.RESOURCES.resolve("programs/names.txt")).withChecks());
    String creators = Javac.generated(compilation, "names.WordActions");
    assertThat(creators).contains("Costs $5 or $L, in C:");
    assertThat(creators).contains("see {@code java.util.List} and the x.");
    assertThat(creators).contains("* @Override int x();");
    assertThat(creators).contains("@param x a <b>bold</b> one");
    assertThat(creators).doesNotContain("@see");
  }
}
