package dev.ductile.processor;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged plug-in, with no JVM flags. The sample apps run it beside Error Prone. */
class PluginIT {
  @TempDir Path folder;

  private static void assertWarnsOnMarkedLines(Workspace workspace, SourceSet sources) {
    Command build = workspace.compile(sources, "-Xplugin:Ductile", "-Xmaxwarns", "1000");
    build.assertSuccess();
    List<String> reports =
        Pattern.compile("(?m)^(\\S+\\.java:\\d+): (?:warning|Note): (.*Ductile.*)")
            .matcher(build.output().replace('\\', '/'))
            .results()
            .map(match -> match.group(1) + ": " + match.group(2))
            .toList();
    MistakesTest.assertReportsJustTheMarkedLines(sources, reports);
  }

  @Test
  void javac25FindsTheSameAndFollowsRecordPatterns() {
    assertWarnsOnMarkedLines(
        new Workspace(Toolchain.JAVAC_25, folder)
            .using(Folders.locationOf(dev.ductile.draft.Drafts.class)),
        SourceSet.allIn("purity").plus(SourceSet.allIn("purity-25")));
  }

  @Test
  void isFoundOnTheProcessorModulePath() {
    assertWarnsOnMarkedLines(
        new Workspace(Toolchain.JAVAC, folder),
        SourceSet.parse(
            """
            --- module-info.java
            module app { requires dev.ductile; }
            --- app/package-info.java
            package app;
            --- app/Timer.java
            package app;
            record Timer(long at) {
              @dev.ductile.Action record Start() {}
              @dev.ductile.Reduces Timer on(Start action) {
                return new Timer(System.nanoTime()); // ImpureHandler: System.nanoTime()
              }
            }
            """));
  }

  @Test
  void judgesLomboksMethodsAndThoseOfClassFilesWhereTheyAreCalled() {
    Workspace library = new Workspace(Toolchain.JAVAC, folder.resolve("library"));
    library
        .compile(
            SourceSet.parse(
                """
                --- lib/Grid.java
                package lib;
                public record Grid(int[] cells, java.util.List<String> names) {
                  @Override public int[] cells() { return cells.clone(); }
                }
                """),
            "-proc:none")
        .assertSilentSuccess();
    Path lombok = Folders.locationOf(lombok.With.class);
    assertWarnsOnMarkedLines(
        new Workspace(Toolchain.JAVAC, folder.resolve("app"))
            .using(library.classes)
            .using(lombok)
            .processedBy(List.of(lombok, Toolchain.PROCESSOR)),
        SourceSet.parse(
            """
            --- app/Form.java
            package app;
            import dev.ductile.*;
            import java.util.*;
            @lombok.Data @lombok.With @lombok.Builder(toBuilder = true)
            class Form {
              String name;
              @lombok.Singular List<String> tags;
              lib.Grid grid;
              @Action record Edit() {}
              @Reduces Form on(Edit action) {
                setName("a"); // MutatedState: setName()
                lombok.val own = getTags();
                own.add("a"); // MutatedState: own.add()
                grid.names().add("a"); // MutatedState: grid.names().add()
                int[] copy = grid.cells();
                copy[0] = 1;
                Form next = toBuilder().clearTags().tag("a").build();
                next.setName("b");
                return next.withName("c");
              }
            }
            """));
  }
}
