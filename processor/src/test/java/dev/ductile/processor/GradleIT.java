package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** After each edit, real Gradle's incremental build gives what its clean build gives. */
class GradleIT {
  private static final SourceSet SHOP =
      SourceSet.read(SourceSet.RESOURCES.resolve("incremental.txt"));
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000);

  /**
   * Not in the temporary folder: the daemon still writes here after {@code --stop} has returned.
   */
  private static final Path HOME = Toolchain.PROCESSOR.resolveSibling("gradle-home");

  @TempDir Path folder;
  private Path gradle;

  private static Optional<Path> findGradle() {
    return Stream.concat(
            Stream.ofNullable(System.getenv("GRADLE")).map(Path::of),
            Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(each -> Path.of(each, "gradle")))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Two projects compile the same sources. Only one of them keeps its output. */
  @BeforeEach
  void writeTheBuild() {
    assumeTrue(findGradle().isPresent(), "No Gradle on the PATH. Set GRADLE to run this test.");
    gradle = findGradle().orElseThrow();
    List<Path> libraries = new ArrayList<>(Toolchain.DRAFT);
    libraries.addAll(
        List.of(Toolchain.RUNTIME, Folders.locationOf(org.jspecify.annotations.Nullable.class)));
    Folders.write(folder.resolve("settings.gradle"), "include 'kept', 'fresh'");
    Folders.write(
        folder.resolve("gradle.properties"),
        "org.gradle.jvmargs=-Xmx512m -XX:TieredStopAtLevel=1\norg.gradle.daemon.idletimeout=120000\n");
    for (String project : List.of("kept", "fresh")) {
      Folders.write(
          folder.resolve(project + "/build.gradle"),
          """
          plugins { id 'java' }
          compileJava.options.debug = false // No parameter names in class files.
          sourceSets.main.java.srcDirs = ['../src']
          dependencies {
            implementation files(%s)
            annotationProcessor files(%s)
          }
          """
              .formatted(quoted(libraries), quoted(List.of(Toolchain.PROCESSOR))));
    }
  }

  private static String quoted(List<Path> paths) {
    return paths.stream()
        .map(path -> "'" + path.toString().replace('\\', '/') + "'")
        .collect(joining(", "));
  }

  @AfterEach
  void stopTheDaemon() {
    if (gradle != null) {
      run("--stop").assertSuccess();
    }
  }

  private Command run(String... words) {
    List<Object> command =
        new ArrayList<>(
            List.of(gradle, "--offline", "--console=plain", "--no-watch-fs", "-g", HOME));
    command.addAll(List.of(words));
    return Command.run(folder, command);
  }

  private void buildBothAndCompare(SourceSet edited) {
    edited.writeTo(folder.resolve("src"));
    Command build = run(":kept:compileJava", ":fresh:clean", ":fresh:compileJava");
    build.assertSuccess();
    assertThat(build.output()).doesNotContain("Ductile:");
    assertThat(generatedBy("kept")).isEqualTo(generatedBy("fresh"));
  }

  private Map<String, String> generatedBy(String project) {
    return Folders.contents(
        folder.resolve(project + "/build/generated/sources/annotationProcessor/java/main/shop"));
  }

  @Test
  void incrementalBuildsEqualCleanOnes() throws IOException {
    buildBothAndCompare(SHOP);
    assertThat(generatedBy("kept").get("TillActions.java")).contains("Rings up a sale.");
    assertThat(generatedBy("kept").get("CartDraft.java")).contains("@Nullable String coupon()");
    assertThat(generatedBy("kept").get("BasketAction.java"))
        .contains("Fill(@Nullable String fruit, int pieces)");
    Path untouched = folder.resolve("kept/build/classes/java/main/shop/Untouched.class");
    Files.setLastModifiedTime(untouched, LONG_AGO);

    buildBothAndCompare(SourceSet.parse("--- shop/Other.java\npackage shop; class Other {}"));
    buildBothAndCompare(
        SHOP.only("shop/Till.java")
            .plus(SHOP.only("shop/Basket.java"))
            .edit("shop/Basket.java", "empty()", "spill(int pieces)")
            .edit("shop/Till.java", "return total;", "return total.stream().toList();"));
    buildBothAndCompare(
        SHOP.only("shop/Line.java").edit("shop/Line.java", "@dev.ductile.draft.Draftable", ""));
    assertThat(generatedBy("kept")).doesNotContainKey("LineDraft.java");

    SHOP.only("shop/Beep.java")
        .edit("shop/Beep.java", "@SuppressWarnings(\"ductile\")", "")
        .writeTo(folder.resolve("src"));
    run(":kept:compileJava").assertFailure("[Ductile:UnhandledAction] No class handles Beep");
    buildBothAndCompare(
        SHOP.only("shop/Beep.java").edit("shop/Beep.java", "Beep()", "Beep(int times)"));

    assertThat(Files.getLastModifiedTime(untouched)).isEqualTo(LONG_AGO);
  }
}
