package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.CompilationSubject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each mistake gets one error, on its own line, and nothing else is reported. */
class MistakesTest {
  static List<Path> mistakes() {
    return SourceSet.in("mistakes");
  }

  /** A line that ends in {@code // Tag: fragment} expects that error. */
  static void assertReportsJustTheMarkedLines(SourceSet sources, List<String> diagnostics) {
    List<String> remaining = new ArrayList<>(diagnostics);
    sources
        .files()
        .forEach(
            (path, text) -> {
              List<String> lines = text.lines().toList();
              for (int i = 0; i < lines.size(); i++) {
                Matcher mark = Pattern.compile("// (\\w+): (.*)").matcher(lines.get(i));
                if (mark.find()) {
                  String start = path + ":" + (i + 1) + ": [Ductile:" + mark.group(1) + "] ";
                  Optional<String> found =
                      remaining.stream()
                          .filter(each -> each.contains(start) && each.contains(mark.group(2)))
                          .findFirst();
                  assertWithMessage(
                          "%s%s among\n%s", start, mark.group(2), String.join("\n", diagnostics))
                      .that(found)
                      .isPresent();
                  remaining.remove(found.get());
                }
              }
            });
    assertThat(remaining).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void allAreReportedInOneRun(Path file) {
    SourceSet sources = SourceSet.read(file);
    Compilation compilation = Javac.compile(sources);
    CompilationSubject.assertThat(compilation).failed();
    assertReportsJustTheMarkedLines(sources, Javac.diagnostics(compilation));
  }

  @Test
  void actionThatNobodyHandlesIsAWarningWhenItsPackageHasNoOthers() {
    SourceSet sources =
        SourceSet.parse(
            """
            --- app/Lone.java
            package app;
            @dev.ductile.Action record Lone() {} // UnhandledAction: No class handles Lone
            """);
    Compilation compilation = Javac.compile(sources);
    CompilationSubject.assertThat(compilation).succeeded();
    assertReportsJustTheMarkedLines(sources, Javac.diagnostics(compilation));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Action record Add(Tiket ticket) {}",
        "@Action record Add() implements Tiket {}",
        "@Action(Tiket.NAME) record Add() {}",
        "@Action sealed interface Family permits Tiket {}",
        "@Reduces static int on(int state, Tiket action) { return 0; }",
        "@Reduces(Tiket.class) static int on(int state) { return 0; }",
        "@Action record Add() {} @Reduces static java.util.List<Tiket> on(java.util.List<Tiket> state, Add action) { return state; }",
        "record Root(@Slice(Tiket.class) int count) {}",
        "record Row() { @Action Row add(Tiket ticket) { return this; } } record Root(@Action @Slice Row row) {}",
        "@ActionGroup(parent = Tiket.class) record Row() { @Action Row add() { return this; } }",
        "@dev.ductile.draft.Draftable record Row(Tiket ticket) { @Action static void add(Queue_RowDraft row) {} }",
      })
  void unresolvedTypeGetsOnlyTheCompilersOwnError(String declaration) {
    Compilation compilation =
        Javac.compile(
            SourceSet.parse(
                "--- app/Queue.java\npackage app; import dev.ductile.*; class Queue { "
                    + declaration
                    + " }"));
    assertThat(Javac.diagnostics(compilation).toString()).contains("Tiket");
    for (String diagnostic : Javac.diagnostics(compilation)) {
      assertThat(diagnostic).contains("app/Queue.java:1: ");
      assertThat(diagnostic).doesNotContain("Ductile");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Action", "Reduces", "Slice", "draft.Draftable"})
  void forgottenImportGetsOnlyTheCompilersOwnError(String annotation) {
    SourceSet sources =
        SourceSet.parse(
            """
            --- app/Lamp.java
            package app;
            import dev.ductile.Action; import dev.ductile.InitialState; import dev.ductile.Reduces;
            import dev.ductile.Slice; import dev.ductile.draft.Draftable;
            @Draftable record Lamp() {
              @InitialState static final Lamp OFF = new Lamp();
              @Action record Toggle() {}
              @Reduces static void on(LampDraft lamp, Toggle action) {}
              record Room(@Slice Lamp lamp) { @InitialState static final Room DARK = new Room(OFF); }
            }
            """);
    List<String> diagnostics =
        Javac.diagnostics(
            Javac.compile(
                sources.edit("app/Lamp.java", "import dev.ductile." + annotation + ";", "")));

    assertThat(diagnostics.toString()).contains("class " + annotation.replace("draft.", ""));
    assertThat(diagnostics.toString()).doesNotContain("Ductile:");
  }

  @Test
  void typeThatAGeneratedOneWouldShadowIsAnErrorOnItsMethod() {
    SourceSet sources =
        SourceSet.parse(
            """
            --- other/LampAction.java
            package other;
            public interface LampAction {}
            --- app/Lamp.java
            package app;
            import other.*;
            record Lamp() {
              @dev.ductile.Action Lamp repeat(LampAction last) { return this; } // CannotGenerate: Import each
            }
            """);

    assertReportsJustTheMarkedLines(sources, Javac.diagnostics(Javac.compile(sources)));
  }

  @Test
  void wrapperThatWaitsForItselfIsAnError() {
    SourceSet sources =
        SourceSet.parse(
            """
            --- Room.java
            record Room(@dev.ductile.Action @dev.ductile.Slice Lamp lamp) {} // CannotGenerate: @Slice(via = ...)
            --- Lamp.java
            record Lamp() { @dev.ductile.Reduces Lamp on(RoomAction action) { return this; } }
            """);

    List<String> diagnostics = new ArrayList<>(Javac.diagnostics(Javac.compile(sources)));
    diagnostics.removeIf(each -> each.contains("cannot find symbol"));
    assertReportsJustTheMarkedLines(sources, diagnostics);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Action record Toggle() {} @Reduces static void on(LampDraft lamp, Toggle action)",
        "@Action static void toggle(LampDraft lamp)"
      })
  void draftOfAnUnmarkedRecordAsksForTheAnnotation(String handler) {
    SourceSet sources =
        SourceSet.parse(
            """
            --- Lamp.java
            import dev.ductile.*;
            record Lamp() {
              %s {} // NotDraftable: @Draftable
            }
            """
                .formatted(handler));
    List<String> diagnostics = new ArrayList<>(Javac.diagnostics(Javac.compile(sources)));
    diagnostics.removeIf(each -> each.contains("cannot find symbol"));

    assertReportsJustTheMarkedLines(sources, diagnostics);
  }

  @Test
  void voidComponentGetsOnlyTheCompilersOwnError() {
    Compilation compilation =
        Javac.compile(
            SourceSet.parse(
                "--- Queue.java\nclass Queue { @dev.ductile.Action record Add(void x) {} }"));
    assertThat(Javac.diagnostics(compilation))
        .containsExactly("Queue.java:1: 'void' type not allowed here");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "import dev.ductile.*; record Owner<T>() { @Reduces Owner<T> on(Family.A a) { return this; }",
        "import dev.ductile.*; @dev.ductile.draft.Draftable record Owner<T>() { @Reduces static <T> void on(OwnerDraft<T> d, Family.A a) {}",
        "import dev.ductile.*; interface Owner { @Reduces default Owner on(Family.A a) { return this; }",
        "import java.util.*; class Owner { @dev.ductile.Reduces static Map<String, int[]> on(Map<String, int[]> s, Family.A a) { return s; }",
        "import static api.Family.A; class Owner { @dev.ductile.Reduces static <T extends Number> java.util.List<T> on(java.util.List<T> s, A a) { return s; }",
        "import dev.ductile.*; class Owner { @Reduces static int a(int s, Family.A a) { return s; } static int on(int s, Family.B<?> b) { return s; }",
      })
  void pastingTheSuggestedMethodsFixesTheBuild(String owner) {
    String start =
        """
        --- api/Family.java
        package api;
        @dev.ductile.Action public sealed interface Family {
          record A() implements Family {}
          record B<T>(T value) implements Family {}
          record C() implements Family {}
        }
        --- app/Owner.java
        package app;
        """
            + (owner.contains("import static") ? "" : "import api.Family;")
            + owner;
    List<String> errors = Javac.diagnostics(Javac.compile(SourceSet.parse(start + "}")));
    assertThat(errors).hasSize(1);
    String methods = errors.get(0).substring(errors.get(0).indexOf('\n'));
    CompilationSubject.assertThat(Javac.compile(SourceSet.parse(start + methods + "}")))
        .succeededWithoutWarnings();
  }
}
