package dev.ductile.processor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** File access without checked exceptions. */
final class Folders {
  private Folders() {}

  private static <T> T unchecked(Callable<T> work) {
    try {
      return work.call();
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  static String read(Path file) {
    return unchecked(() -> Files.readString(file));
  }

  static Path write(Path file, String text) {
    return unchecked(
        () -> Files.writeString(create(file.getParent()).resolve(file.getFileName()), text));
  }

  static Path create(Path folder) {
    return unchecked(() -> Files.createDirectories(folder));
  }

  /** Returns all files under a folder, sorted. */
  static List<Path> list(Path folder) {
    return unchecked(
        () -> {
          try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
          }
        });
  }

  static Map<String, String> contents(Path folder) {
    Map<String, String> contents = new TreeMap<>();
    list(folder)
        .forEach(
            file ->
                contents.put(folder.relativize(file).toString().replace('\\', '/'), read(file)));
    return contents;
  }

  /** Returns the jar or folder that a class was loaded from. */
  static Path locationOf(Class<?> type) {
    return unchecked(
        () -> Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
  }
}
