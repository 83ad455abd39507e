package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.CompilationSubject;
import org.junit.jupiter.api.Test;

/** What builds and is almost surely wrong gets a note, and what may be meant gets none. */
class NotesTest {
  @Test
  void justTheMarkedLinesGetANote() {
    SourceSet sources = SourceSet.read(SourceSet.RESOURCES.resolve("notes.txt"));
    Compilation compilation = Javac.compile(sources);

    CompilationSubject.assertThat(compilation).succeededWithoutWarnings();
    MistakesTest.assertReportsJustTheMarkedLines(sources, Javac.diagnostics(compilation));
  }

  @Test
  void pastingTheWrappersEndsTheNoteOnASharedOwner() {
    String start =
        """
        --- app/Score.java
        package app;
        import dev.ductile.*;
        final class Score {
          @Action sealed interface Step { record Up() implements Step {} }
          @Reduces static int on(int score, Step action) { return score + 1; }
        }
        --- app/Match.java
        package app;
        import dev.ductile.*;
        """;
    String note =
        Javac.diagnostics(
                Javac.compile(
                    SourceSet.parse(
                        start
                            + "record Match(@Slice(Score.class) int home, @Slice(Score.class) int away) {}")))
            .get(0);
    String wrappers =
        note.lines().filter(line -> line.strip().startsWith("@Action")).collect(joining());
    String components =
        note.lines().filter(line -> line.strip().startsWith("@Slice")).collect(joining(","));

    Compilation pasted =
        Javac.compile(
            SourceSet.parse(start + "record Match(" + components + ") {" + wrappers + "}"));

    assertThat(components).contains("via = Match.ForAway.class");
    assertThat(Javac.diagnostics(pasted)).isEmpty();
  }
}
