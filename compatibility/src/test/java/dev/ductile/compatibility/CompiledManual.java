package dev.ductile.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ductile.processor.DuctileProcessor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** The examples of all pages, compiled once for the tests that check and run them. */
record CompiledManual(Path folder, String remarks, ClassLoader loader) {
  private static CompiledManual compiled;

  static synchronized CompiledManual get() throws IOException {
    if (compiled == null) {
      Path folder = Files.createTempDirectory(Path.of("target"), "manual").toAbsolutePath();
      String remarks = compile(writeSources(folder), folder);
      compiled =
          new CompiledManual(
              folder,
              remarks,
              new URLClassLoader(
                  new URL[] {folder.toUri().toURL()}, CompiledManual.class.getClassLoader()));
    }
    return compiled;
  }

  private static List<Path> writeSources(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    for (ManualPage page : ManualPage.all()) {
      if (page.name().equals("kanban") || page.name().equals("tutorial")) {
        // Excerpts and steps, which KanbanLinesTest and TutorialTest check.
        continue;
      }
      Path home = Files.createDirectories(folder.resolve("src").resolve(page.name()));
      for (var source : page.sources().entrySet()) {
        files.add(Files.writeString(home.resolve(source.getKey() + ".java"), source.getValue()));
      }
    }
    return files;
  }

  /** Compiles with the processor, and returns what javac said. */
  static String compile(List<Path> sources, Path folder) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.toString(),
                "-encoding",
                "UTF-8",
                "-processor",
                DuctileProcessor.class.getName(),
                "-Xlint:all,-processing,-path,-try"));
    sources.forEach(source -> arguments.add(source.toString()));
    var output = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler()
        .run(null, output, output, arguments.toArray(new String[0]));
    return output.toString(UTF_8);
  }
}
