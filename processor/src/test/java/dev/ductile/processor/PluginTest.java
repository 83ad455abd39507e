package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.CompilationSubject;
import com.google.testing.compile.Compiler;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** {@code -Xplugin:Ductile} warns on the marked lines, and on no others. */
class PluginTest {
  private static Compilation compile(SourceSet sources) {
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new DuctileProcessor())
            .withOptions("--release", "17", "-Xplugin:Ductile", "-Xmaxwarns", "1000")
            .compile(sources.fileObjects());
    assertThat(compilation.notes().toString()).doesNotContain("Ductile");
    return compilation;
  }

  private static void assertWarnsOnMarkedLines(SourceSet sources) {
    Compilation compilation = compile(sources);
    CompilationSubject.assertThat(compilation).succeeded();
    MistakesTest.assertReportsJustTheMarkedLines(sources, Javac.diagnostics(compilation));
  }

  private static SourceSet handler(String body, String members) {
    return SourceSet.parse(
        """
        --- app/Todos.java
        package app;
        record Todos(java.util.List<String> items) {
          @dev.ductile.Action record Go() {}
          @dev.ductile.Reduces Todos on(Go action) {
            %s
            return this;
          }
          %s
        }
        """
            .formatted(body, members));
  }

  @Test
  void findsEachMarkedLineAndNothingElse() {
    assertWarnsOnMarkedLines(SourceSet.allIn("purity"));
  }

  @Test
  void withoutTheFlagNothingIsReported() {
    CompilationSubject.assertThat(Javac.compile(handler("items.add(\"\" + Math.random());", "")))
        .succeededWithoutWarnings();
  }

  @Test
  void codeThatDoesNotCompileGetsOnlyTheCompilersErrors() {
    String body =
        """
        missing(items).add(1); items.nope().clear(); new Missing(items) { void run() { gone++; } };
        for (var each : absent) each.clear(); items.forEach(Missing::of); nothing[0] = 1;
        if (items instanceof Missing it) it.clear(); items.forEach((a, b) -> a.x = b); rest();
        """;
    Compilation compilation = compile(handler(body, "void rest(int first, int... more) {}"));
    assertThat(compilation.errors()).isNotEmpty();
    assertThat(compilation.warnings()).isEmpty();
  }

  @Test
  void helpersAndLoopsThatMultiplyAreReadInBoundedTime() {
    String helpers =
        IntStream.range(0, 60)
            .mapToObj(i -> "void step%d() { step%d(); step%2$d(); }".formatted(i, i + 1))
            .collect(joining("\n"));
    assertWarnsOnMarkedLines(
        handler(
            "while (items.isEmpty()) ".repeat(40) + "step0();",
            helpers + "void step60() { items.clear(); } // MutatedState: items.clear()"));
  }

  @Test
  void manualShowsTheWarningsOfItsExamples() {
    String imports =
        "import dev.ductile.*; import dev.ductile.draft.*; import java.time.*; import java.util.*;";
    String examples = String.join("\n", Markdown.blocks("docs/checks.md", "java"));
    Compilation compilation = compile(SourceSet.parse("--- Todos.java\n" + imports + examples));
    CompilationSubject.assertThat(compilation).succeeded();
    List<String> warnings =
        compilation.warnings().stream()
            .map(warning -> "warning: " + warning.getMessage(Locale.ROOT))
            .toList();
    assertThat(warnings).isNotEmpty();
    assertThat(
            String.join("", Markdown.blocks("docs/checks.md", "text"))
                .replace("\n  ", " ")
                .lines()
                .toList())
        .containsExactlyElementsIn(warnings);
  }
}
