package dev.ductile.compatibility;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Without this rule, ProGuard and R8 stop at a library's references to JSpecify. */
class ShrinkerRulesTest {
  private static final String RULE = "-dontwarn org.jspecify.annotations.**";

  private static String rulesOf(String library) {
    return "META-INF/proguard/ductile-" + (library.equals("core") ? "runtime" : library) + ".pro";
  }

  static List<Path> libraries() throws IOException {
    try (Stream<Path> modules = Files.list(Path.of("../runtime"))) {
      return modules.filter(module -> Files.isDirectory(module.resolve("src/main/java"))).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void everyLibraryShipsTheRule(Path module) throws IOException {
    String name = rulesOf(module.getFileName().toString());
    try (InputStream rules = getClass().getClassLoader().getResourceAsStream(name)) {
      assertWithMessage(name).that(rules).isNotNull();
      assertThat(new String(rules.readAllBytes(), UTF_8).lines().toList()).contains(RULE);
    }
  }
}
