package dev.ductile.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file in a temporary folder of its own. */
final class Scratch {
  private Scratch() {}

  static Path file(String name) throws IOException {
    return Files.createTempDirectory("ductile-benchmark").resolve(name);
  }

  static void delete(Path file) throws IOException {
    Files.deleteIfExists(file);
    Files.deleteIfExists(file.resolveSibling(file.getFileName() + ".lock"));
    Files.delete(file.resolveSibling(""));
  }
}
