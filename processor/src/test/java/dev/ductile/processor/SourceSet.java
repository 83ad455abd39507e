package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;

/** Source files by path. As text, each follows a line {@code --- path/Name.java}. */
record SourceSet(Map<String, String> files) {
  static final Path RESOURCES = Path.of("src/test/resources");

  static SourceSet parse(String text) {
    Map<String, String> files = new LinkedHashMap<>();
    Matcher section = Pattern.compile("(?ms)^--- (\\S+)\n(.*?)(?=^--- |\\z)").matcher(text);
    while (section.find()) {
      files.put(section.group(1), section.group(2));
    }
    return new SourceSet(files);
  }

  static SourceSet read(Path file) {
    return parse(Folders.read(file));
  }

  /** Returns the files of a resource folder, such as {@code programs}. */
  static List<Path> in(String folder) {
    return Folders.list(RESOURCES.resolve(folder));
  }

  /** Returns all files of a resource folder as one set. */
  static SourceSet allIn(String folder) {
    return in(folder).stream().map(SourceSet::read).reduce(SourceSet::plus).orElseThrow();
  }

  SourceSet plus(SourceSet other) {
    Map<String, String> all = new LinkedHashMap<>(files);
    all.putAll(other.files);
    return new SourceSet(all);
  }

  SourceSet withChecks() {
    return plus(read(RESOURCES.resolve("Check.txt")));
  }

  SourceSet edit(String path, String from, String to) {
    assertThat(files.get(path)).contains(from);
    return plus(new SourceSet(Map.of(path, files.get(path).replace(from, to))));
  }

  SourceSet only(String path) {
    return new SourceSet(Map.of(path, files.get(path)));
  }

  private static String className(String path) {
    return path.replace(".java", "").replace('/', '.');
  }

  List<String> mainClasses() {
    return files.keySet().stream()
        .filter(path -> path.endsWith("Main.java"))
        .map(SourceSet::className)
        .toList();
  }

  List<JavaFileObject> fileObjects() {
    return files.entrySet().stream()
        .map(file -> JavaFileObjects.forSourceString(className(file.getKey()), file.getValue()))
        .toList();
  }

  List<Path> writeTo(Path folder) {
    return files.entrySet().stream()
        .map(file -> Folders.write(folder.resolve(file.getKey()), file.getValue()))
        .toList();
  }
}
