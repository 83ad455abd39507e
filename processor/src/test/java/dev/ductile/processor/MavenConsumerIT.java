package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A project outside the checkout, built with the manual's snippets. */
class MavenConsumerIT {
  private static final String VERSION = System.getProperty("ductile.version");

  @TempDir Path folder;

  /** Lays out what {@code mvn install} would, without touching the user's own repository. */
  private void install(String artifact, Path pom, Path jar) throws IOException {
    Path home =
        Folders.create(folder.resolve("repository/dev/ductile/" + artifact + "/" + VERSION));
    Files.copy(pom, home.resolve(artifact + "-" + VERSION + ".pom"));
    if (jar != null) {
      Files.copy(jar, home.resolve(artifact + "-" + VERSION + ".jar"));
    }
  }

  private void createProject(String page) throws IOException {
    install("ductile-parent", Markdown.PROJECT.resolve("pom.xml"), null);
    install("ductile-runtime", Markdown.PROJECT.resolve("runtime/core/pom.xml"), Toolchain.RUNTIME);
    install("ductile-bom", Markdown.PROJECT.resolve("runtime/bom/pom.xml"), null);
    install(
        "ductile-draft", Markdown.PROJECT.resolve("runtime/draft/pom.xml"), Toolchain.DRAFT.get(0));
    install("ductile-processor", Path.of("dependency-reduced-pom.xml"), Toolchain.PROCESSOR);
    Folders.write(folder.resolve("app/.mvn/jvm.config"), "-XX:TieredStopAtLevel=1");
    // Plugins come from the outer build's repository, so that they are not downloaded again.
    String cache =
        "<id>outer</id><url>"
            + Path.of(System.getProperty("local.repository")).toUri()
            + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases>";
    Folders.write(
        folder.resolve("app/pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>example</groupId><artifactId>app</artifactId><version>1</version>
          <repositories><repository>%1$s</repository></repositories>
          <pluginRepositories><pluginRepository>%1$s</pluginRepository></pluginRepositories>
          %2$s
        </project>
        """
            .formatted(cache, Markdown.blocks(page, "xml").get(0)));
  }

  private Command compile(SourceSet changed) {
    changed.writeTo(folder.resolve("app/src/main/java"));
    Path maven =
        Path.of(
            System.getProperty("maven.home"),
            "bin",
            File.separatorChar == '\\' ? "mvn.cmd" : "mvn");
    return Command.run(
        folder.resolve("app"),
        List.of(
            maven,
            "-B",
            "-q",
            "-Dmaven.repo.local=" + folder.resolve("repository"),
            "compiler:compile"));
  }

  private String run() {
    String classPath =
        Workspace.join(List.of(folder.resolve("app/target/classes"), Toolchain.RUNTIME));
    return Command.run(folder, List.of(Toolchain.JAVAC.tool("java"), "-cp", classPath, "app.Main"))
        .output();
  }

  @Test
  void buildsAndStaysRightAcrossEditsWithoutClean() throws IOException {
    createProject("README.md");
    compile(RebuildIT.SOURCES).assertSuccess();
    assertThat(run()).isEqualTo("[UP]");
    compile(RebuildIT.WITH_NEW_ACTION.only("app/Step.java"))
        .assertFailure("Floor does not handle Down");
    compile(new SourceSet(Map.of())).assertFailure("Floor does not handle Down");
    compile(RebuildIT.WITH_NEW_HANDLER.only("app/Floor.java")).assertSuccess();
    assertThat(run()).isEqualTo("[DOWN, UP]");
  }

  @Test
  void bomAndDraftsWorkOnTheModulePathAndTheClassPath() throws IOException {
    createProject("docs/setup.md");
    compile(
            SourceSet.parse(
                """
                --- module-info.java
                module app { requires dev.ductile; requires dev.ductile.draft; }
                --- app/Main.java
                package app;
                import dev.ductile.*;
                @dev.ductile.draft.Draftable
                public record Main(java.util.List<String> lines) {
                  @Action record Write(String line) {}
                  @Reduces static void on(MainDraft main, Write action) { main.lines().add(action.line()); }
                  public static void main(String[] args) {
                    System.out.print(MainReducer.INSTANCE.reduce(new Main(java.util.List.of()), MainActions.write("a")));
                  }
                }
                """))
        .assertSuccess();
    List<Path> path = new ArrayList<>(Toolchain.DRAFT);
    path.addAll(List.of(folder.resolve("app/target/classes"), Toolchain.RUNTIME));
    Path java = Toolchain.JAVAC.tool("java");

    assertThat(
            Command.run(folder, List.of(java, "-p", Workspace.join(path), "-m", "app/app.Main"))
                .output())
        .isEqualTo("Main[lines=[a]]");
    assertThat(Command.run(folder, List.of(java, "-cp", Workspace.join(path), "app.Main")).output())
        .isEqualTo("Main[lines=[a]]");
  }
}
