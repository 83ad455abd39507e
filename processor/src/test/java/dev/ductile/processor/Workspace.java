package dev.ductile.processor;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A folder with sources, generated sources and classes, as a user of a plain compiler has. */
final class Workspace {
  final Path classes;
  final Path generated;
  private final Toolchain toolchain;
  private final Path root;
  private final List<Path> libraries = new ArrayList<>(List.of(Toolchain.RUNTIME));
  private List<Path> processors = List.of(Toolchain.PROCESSOR);

  private String encoding = "UTF-8";

  Workspace(Toolchain toolchain, Path root) {
    this.toolchain = toolchain;
    this.root = root;
    classes = Folders.create(root.resolve("classes"));
    generated = Folders.create(root.resolve("generated"));
  }

  Workspace using(Path library) {
    libraries.add(library);
    return this;
  }

  Workspace withDrafts() {
    libraries.addAll(Toolchain.DRAFT);
    return this;
  }

  Workspace encodedIn(String name) {
    encoding = name;
    return this;
  }

  Workspace processedBy(List<Path> jars) {
    processors = jars;
    return this;
  }

  static String join(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  private String classPath() {
    return classes + File.pathSeparator + join(libraries);
  }

  Command compile(SourceSet sources, Object... options) {
    List<Object> words = new ArrayList<>(toolchain.compiler());
    words.addAll(List.of("-encoding", encoding, "-d", classes, "-s", generated));
    if (sources.files().containsKey("module-info.java")) {
      words.addAll(
          List.of("--module-path", join(libraries), "--processor-module-path", join(processors)));
    } else {
      words.addAll(List.of("-cp", classPath(), "-processorpath", join(processors)));
    }
    words.addAll(List.of(options));
    words.addAll(sources.writeTo(root.resolve("src")));
    return Command.run(root, words);
  }

  Command run(String mainClass) {
    return Command.run(root, List.of(toolchain.tool("java"), "-cp", classPath(), mainClass));
  }

  Path jar() {
    Path jar = root.resolve("library.jar");
    Command.run(root, List.of(toolchain.tool("jar"), "cf", jar, "-C", classes, "."))
        .assertSilentSuccess();
    return jar;
  }
}
