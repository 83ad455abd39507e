package dev.ductile.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Compiles fixtures with the running JDK's javac, in a process of its own. */
final class Javac {
  private static final Path PROCESSOR = Path.of("processor/target/ductile-processor-0.3.0.jar");
  private static final Path RUNTIME = Path.of("runtime/core/target/ductile-runtime-0.3.0.jar");
  private static final Path BENCHMARKS = Path.of("samples/benchmarks/target");

  private final Path folder;

  Javac(Fixtures fixtures) throws IOException {
    if (!Files.exists(PROCESSOR)) {
      throw new IOException(
          "There is no " + PROCESSOR + ". Run this from the project's root, after mvn package.");
    }
    folder = Files.createTempDirectory(BENCHMARKS, "fixtures");
    for (var file : fixtures.files().entrySet()) {
      Path path = folder.resolve("src").resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
  }

  Path classes() {
    return folder.resolve("classes");
  }

  /** Compiles with the processor, and returns the milliseconds that it took. */
  double process(String... flags) throws IOException, InterruptedException {
    List<String> options = new ArrayList<>(List.of(flags));
    options.addAll(
        List.of("-processorpath", PROCESSOR.toString(), "-s", emptied("generated").toString()));
    return run(options, List.of("src"));
  }

  /** Compiles the sources and what {@link #process} generated, with no processor. */
  double compileOnly() throws IOException, InterruptedException {
    return run(List.of("-proc:none"), List.of("src", "generated"));
  }

  private double run(List<String> options, List<String> roots)
      throws IOException, InterruptedException {
    List<String> sources = new ArrayList<>();
    for (String root : roots) {
      filesUnder(folder.resolve(root)).stream()
          .filter(Files::isRegularFile)
          .forEach(file -> sources.add(file.toString().replace('\\', '/')));
    }
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "javac").toString()));
    command.addAll(options);
    command.addAll(
        List.of(
            "-cp",
            RUNTIME + File.pathSeparator + BENCHMARKS.resolve("classes"),
            "-d",
            emptied("classes").toString()));
    command.add("@" + Files.write(folder.resolve("sources.txt"), sources));
    long start = System.nanoTime();
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IOException("javac failed on the fixtures in " + folder);
    }
    return (System.nanoTime() - start) / 1e6;
  }

  private Path emptied(String name) throws IOException {
    Path path = Files.createDirectories(folder.resolve(name));
    List<Path> files = filesUnder(path);
    for (int i = files.size() - 1; i > 0; i--) {
      Files.delete(files.get(i));
    }
    return path;
  }

  private static List<Path> filesUnder(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      return paths.sorted().toList();
    }
  }
}
