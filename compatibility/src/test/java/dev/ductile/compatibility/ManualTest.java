package dev.ductile.compatibility;

import static com.google.common.truth.Truth.assertThat;

import dev.ductile.processor.DuctileProcessor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's examples compile, and its links lead somewhere. */
class ManualTest {
  @TempDir Path folder;

  @Test
  void everyExampleCompilesWithoutARemark() throws IOException {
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

    assertThat(output.toString(StandardCharsets.UTF_8)).isEmpty();
    assertThat(Files.exists(folder.resolve("manual/drafts/BoardDraft.class"))).isTrue();
  }

  @Test
  void everyLinkWithinTheProjectHasItsTarget() throws IOException {
    List<String> broken = new ArrayList<>();
    for (ManualPage page : ManualPage.all()) {
      for (MatchResult link :
          Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)")
              .matcher(page.text())
              .results()
              .toList()) {
        Path target =
            link.group(1).isEmpty() ? page.file() : page.file().resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !anchorsOf(target).contains(link.group(2)))) {
          broken.add(page.name() + " " + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }
}
