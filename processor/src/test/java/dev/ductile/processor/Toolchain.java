package dev.ductile.processor;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.batch.Main;

/** A compiler, run as its own process on the packaged processor. */
enum Toolchain {
  /** The JDK that runs the build, at source level 17. */
  JAVAC,
  JAVAC_25,
  ECJ;

  static final Path PROCESSOR = Path.of(System.getProperty("processor.jar"));
  static final Path RUNTIME = Folders.locationOf(dev.ductile.Store.class);

  static final List<Path> DRAFT = List.of(Folders.locationOf(dev.ductile.draft.Drafts.class));

  /** Skips the test if the JDK is absent. */
  Path tool(String name) {
    Path home = this == JAVAC_25 ? jdk25() : Path.of(System.getProperty("java.home"));
    return home.resolve("bin").resolve(name);
  }

  private static Path jdk25() {
    Path running = Path.of(System.getProperty("java.home"));
    File[] siblings =
        Objects.requireNonNullElse(running.getParent().toFile().listFiles(), new File[0]);
    Optional<Path> found =
        Stream.concat(
                Stream.ofNullable(System.getenv("JAVA25_HOME")).map(Path::of),
                Stream.of(siblings).map(File::toPath))
            .filter(home -> Files.isRegularFile(home.resolve("release")))
            .filter(home -> Folders.read(home.resolve("release")).contains("JAVA_VERSION=\"25"))
            .findFirst();
    assumeTrue(found.isPresent(), "No JDK 25 beside this JDK. Set JAVA25_HOME to run this test.");
    return found.orElseThrow();
  }

  List<Object> compiler() {
    if (this == ECJ) {
      return List.of(
          tool("java"),
          "-XX:TieredStopAtLevel=1",
          "-cp",
          Folders.locationOf(Main.class),
          Main.class.getName(),
          "-17",
          "-Xemacs");
    }
    return List.of(
        tool("javac"),
        "-J-XX:TieredStopAtLevel=1",
        "-J-XX:+UseSerialGC",
        "--release",
        this == JAVAC ? "17" : "25",
        "-Xmaxerrs",
        "1000",
        "-Xlint:all");
  }
}
