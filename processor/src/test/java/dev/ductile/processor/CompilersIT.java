package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The test programs and mistakes, on each supported compiler. */
class CompilersIT {
  private static final Path JSPECIFY = Folders.locationOf(org.jspecify.annotations.Nullable.class);

  @TempDir Path folder;

  private static Object[] lintOfUnclaimedAnnotationsOff(Toolchain toolchain) {
    return toolchain == Toolchain.ECJ ? new Object[0] : new Object[] {"-Xlint:-processing"};
  }

  @ParameterizedTest
  @EnumSource
  void programsCompileWithoutAWarningInGeneratedCodeAndRun(Toolchain toolchain) throws IOException {
    SourceSet sources = SourceSet.allIn("programs").plus(LimitsTest.program(300)).withChecks();
    Workspace workspace = new Workspace(toolchain, folder).using(JSPECIFY).withDrafts();
    Command build = workspace.compile(sources, lintOfUnclaimedAnnotationsOff(toolchain));
    build.assertSuccess();
    if (toolchain == Toolchain.ECJ) {
      // ecj remarks on the test programs themselves, and on two things that creators copy from
      // them.
      String rest =
          build
              .output()
              .replaceAll(".*(SuppressWarnings..varargs|parameter Store is hiding).*", "");
      assertThat(rest).doesNotContain(workspace.generated.toString());
    } else {
      build.assertSilentSuccess();
    }
    sources.mainClasses().forEach(main -> workspace.run(main).assertSilentSuccess());
    if (toolchain == Toolchain.JAVAC) {
      assertThat(Android.lacksIn(workspace)).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "JAVAC_25"})
  void mistakesGetTheSameErrors(Toolchain toolchain) {
    SourceSet sources = SourceSet.allIn("mistakes");
    Command build = new Workspace(toolchain, folder).withDrafts().compile(sources);
    List<String> errors =
        Pattern.compile("(?m)^(\\S+\\.java:\\d+): error: (.*(?:\n(?!\\S+\\.java:).*)*)")
            .matcher(build.output().replace('\\', '/'))
            .results()
            .map(match -> match.group(1) + ": " + match.group(2).replaceAll("// \\w+: .*", ""))
            .toList();
    MistakesTest.assertReportsJustTheMarkedLines(sources, errors);
  }

  /** ecj gives no line for a record, and no imports, so only the first sentences are compared. */
  @Test
  void ecjReportsTheSameMistakes() {
    SourceSet sources = SourceSet.allIn("mistakes");
    List<List<String>> reports = new ArrayList<>();
    for (Toolchain toolchain : List.of(Toolchain.JAVAC, Toolchain.ECJ)) {
      Workspace workspace = new Workspace(toolchain, folder.resolve(toolchain.name())).withDrafts();
      String output = workspace.compile(sources).output();
      assertThat(output).doesNotContain(workspace.generated.toString());
      reports.add(
          Pattern.compile("\\[Ductile:.*?\\. ")
              .matcher(output)
              .results()
              .map(MatchResult::group)
              .toList());
    }
    assertThat(reports.get(0)).isNotEmpty();
    assertThat(reports.get(1)).containsExactlyElementsIn(reports.get(0));
  }

  @Test
  void sourceLevel25GetsAPatternSwitch() {
    Workspace workspace = new Workspace(Toolchain.JAVAC_25, folder).withDrafts();
    workspace
        .compile(SourceSet.read(SourceSet.RESOURCES.resolve("golden/input.txt")))
        .assertSilentSuccess();
    GoldenTest.assertMatches(
        "TicketsReducer.21.java",
        Folders.read(workspace.generated.resolve("shop/TicketsReducer.java")));
  }

  @Test
  void sameSourcesGiveTheSameBytesInAnyOrderLocaleAndTimeZone() {
    SourceSet sources =
        SourceSet.allIn("programs")
            .withChecks()
            .plus(
                SourceSet.parse(
                    """
        --- order/First.java
        package order;
        class First extends Object { Family.C early; }
        --- order/Family.java
        package order;
        @dev.ductile.Action sealed interface Family {
          record A() implements Family {}
          record B() implements Family {}
          record C() implements Family {}
        }
        """));
    List<String> paths = new ArrayList<>(sources.files().keySet());
    Collections.reverse(paths);
    SourceSet reversed = paths.stream().map(sources::only).reduce(SourceSet::plus).orElseThrow();
    Workspace first =
        new Workspace(Toolchain.JAVAC, folder.resolve("first")).using(JSPECIFY).withDrafts();
    Workspace second =
        new Workspace(Toolchain.JAVAC, folder.resolve("second")).using(JSPECIFY).withDrafts();
    first.compile(sources, "-J-Duser.language=en", "-J-Duser.timezone=UTC").assertSuccess();
    second
        .compile(
            reversed,
            "-J-Duser.language=tr",
            "-J-Duser.country=TR",
            "-J-Duser.timezone=Asia/Tokyo",
            "-J-Dfile.encoding=ISO-8859-1")
        .assertSuccess();
    assertThat(Folders.contents(first.generated)).isNotEmpty();
    assertThat(Folders.contents(second.generated)).isEqualTo(Folders.contents(first.generated));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void worksWithLombokInEitherOrder(boolean lombokFirst) {
    Path lombok = Folders.locationOf(lombok.With.class);
    Workspace workspace =
        new Workspace(Toolchain.JAVAC, folder)
            .using(lombok)
            .withDrafts()
            .processedBy(
                lombokFirst
                    ? List.of(lombok, Toolchain.PROCESSOR)
                    : List.of(Toolchain.PROCESSOR, lombok));
    SourceSet sources =
        SourceSet.parse(
            """
            --- app/Form.java
            package app;
            import dev.ductile.*;
            @lombok.With @dev.ductile.draft.Draftable
            record Form(String name, int edits) {
              @InitialState static final Form EMPTY = new Form("", 0);
              @lombok.With @Action record Rename(String name) {}
              @Reduces Form on(Rename action) { return withName(action.name()).withEdits(edits + 1); }
            }
            --- app/Edits.java
            package app;
            import dev.ductile.*;
            @lombok.experimental.UtilityClass
            class Edits {
              @InitialState final Form START = new Form("", 5);
              @Reduces void on(FormDraft form, Form.Rename action) { form.edits(form.edits() + 1); }
            }
            --- app/Sum.java
            package app;
            @lombok.experimental.UtilityClass
            class Sum { @dev.ductile.Action int add(int sum, int amount) { return sum + amount; } }
            --- app/Main.java
            package app;
            public class Main {
              public static void main(String[] args) {
                support.Check.equal(3, SumReducer.INSTANCE.reduce(1, SumActions.add(2)));
                support.Check.equal(6, EditsReducer.INSTANCE.reduce(EditsReducer.initialState(), FormActions.rename("")).edits());
                var store = FormReducer.createStore();
                store.dispatch(FormActions.rename("a").withName("b"));
                support.Check.equal(new Form("b", 1), store.getState());
              }
            }
            """);
    workspace.compile(sources.withChecks()).assertSuccess();
    workspace.run("app.Main").assertSilentSuccess();
  }
}
