package dev.ductile.compatibility;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The manual's examples compile, and its links lead somewhere. */
class ManualTest {
  @Test
  void everyExampleCompilesWithoutARemark() throws IOException {
    assertThat(CompiledManual.get().remarks()).isEmpty();
    assertThat(
            Files.exists(CompiledManual.get().folder().resolve("manual/drafts/BoardDraft.class")))
        .isTrue();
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
