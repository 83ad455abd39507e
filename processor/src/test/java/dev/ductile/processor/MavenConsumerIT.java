package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A project outside the checkout, built with the README's snippet. */
class MavenConsumerIT {
  @TempDir Path folder;

  /** Lays out what {@code mvn install} would, without touching the user's own repository. */
  private void install(String artifact, Path pom, Path jar) throws IOException {
    Path home = Folders.create(folder.resolve("repository/dev/ductile/" + artifact + "/0.1.0"));
    Files.copy(pom, home.resolve(artifact + "-0.1.0.pom"));
    if (jar != null) {
      Files.copy(jar, home.resolve(artifact + "-0.1.0.jar"));
    }
  }

  @BeforeEach
  void createProject() throws IOException {
    install("ductile-parent", Markdown.PROJECT.resolve("pom.xml"), null);
    install("ductile-runtime", Markdown.PROJECT.resolve("runtime/core/pom.xml"), Toolchain.RUNTIME);
    install("ductile-processor", Path.of("dependency-reduced-pom.xml"), Toolchain.PROCESSOR);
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
            .formatted(cache, Markdown.blocks("README.md", "xml").get(0)));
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
  void buildsAndStaysRightAcrossEditsWithoutClean() {
    compile(RebuildIT.SOURCES).assertSuccess();
    assertThat(run()).isEqualTo("[UP]");
    compile(RebuildIT.WITH_NEW_ACTION.only("app/Step.java"))
        .assertFailure("Floor does not handle Down");
    compile(new SourceSet(Map.of())).assertFailure("Floor does not handle Down");
    compile(RebuildIT.WITH_NEW_HANDLER.only("app/Floor.java")).assertSuccess();
    assertThat(run()).isEqualTo("[DOWN, UP]");
  }
}
