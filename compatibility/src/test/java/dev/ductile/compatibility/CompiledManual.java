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
      String remarks = compile(folder);
      compiled =
          new CompiledManual(
              folder,
              remarks,
              new URLClassLoader(
                  new URL[] {folder.toUri().toURL()}, CompiledManual.class.getClassLoader()));
    }
    return compiled;
  }

  private static String compile(Path folder) throws IOException {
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
    for (ManualPage page : ManualPage.all()) {
      if (page.name().equals("kanban")) {
        // Its examples are excerpts, which a test beside the benchmarks holds to their sources.
        continue;
      }
      Path home = Files.createDirectories(folder.resolve("src").resolve(page.name()));
      for (var source : page.sources().entrySet()) {
        arguments.add(
            Files.writeString(home.resolve(source.getKey() + ".java"), source.getValue())
                .toString());
      }
    }
    var output = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler()
        .run(null, output, output, arguments.toArray(new String[0]));
    return output.toString(UTF_8);
  }
}
