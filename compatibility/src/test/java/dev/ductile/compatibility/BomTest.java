package dev.ductile.compatibility;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The BOM has no parent, so nothing else keeps it in step with the libraries. */
class BomTest {
  private static List<String> valuesOf(String element, Path pom) throws IOException {
    return Pattern.compile("<" + element + ">(.*?)</")
        .matcher(Files.readString(pom))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void listsEveryLibraryAtTheProjectsVersion() throws IOException {
    Path root = Path.of("../pom.xml");
    Path bom = Path.of("../runtime/bom/pom.xml");
    List<String> published = new ArrayList<>();
    for (String module : valuesOf("module", root)) {
      Path pom = root.resolveSibling(module).resolve("pom.xml");
      if (valuesOf("maven.deploy.skip", pom).isEmpty()) {
        published.add(
            valuesOf("artifactId", pom).stream()
                .filter(name -> !name.equals("ductile-parent"))
                .findFirst()
                .orElseThrow());
      }
    }

    assertThat(
            valuesOf("artifactId", bom).stream()
                .filter(name -> name.startsWith("ductile-"))
                .toList())
        .containsExactlyElementsIn(published);
    assertThat(valuesOf("version", bom).get(0)).isEqualTo(valuesOf("version", root).get(0));
  }
}
