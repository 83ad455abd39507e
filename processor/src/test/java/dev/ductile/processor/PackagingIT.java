package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** What the processor's jar holds. */
class PackagingIT {
  private static String entry(String name) throws IOException {
    try (JarFile jar = new JarFile(Toolchain.PROCESSOR.toFile())) {
      return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
    }
  }

  @Test
  void isAModuleThatExportsNothingAndHoldsJavaPoetUnderItsOwnName() {
    ModuleDescriptor module =
        ModuleFinder.of(Toolchain.PROCESSOR)
            .find("dev.ductile.processor")
            .orElseThrow()
            .descriptor();
    assertThat(module.isAutomatic()).isFalse();
    assertThat(module.exports()).isEmpty();
    assertThat(module.packages()).contains("dev.ductile.processor.shaded.javapoet");
    assertThat(module.packages()).doesNotContain("com.palantir.javapoet");
  }

  @Test
  void carriesJavaPoetsLicence() throws IOException {
    assertThat(entry("META-INF/licenses/javapoet/LICENSE")).contains("Version 2.0, January 2004");
  }

  @Test
  void isRegisteredWithGradleAndListsTheProcessorThatClaimsLast() throws IOException {
    String memos = ClassFileMemoProcessor.class.getName();
    String main = DuctileProcessor.class.getName();
    assertThat(entry("META-INF/gradle/incremental.annotation.processors").lines().toList())
        .containsExactly(main + ",aggregating", memos + ",isolating");
    assertThat(entry("META-INF/services/javax.annotation.processing.Processor").lines().toList())
        .containsExactly(memos, main)
        .inOrder();
  }
}
