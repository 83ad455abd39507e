package dev.ductile.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The outcome of running a program. */
record Command(int status, String output) {
  static Command run(Path folder, List<?> words) {
    try {
      Process process =
          new ProcessBuilder(words.stream().map(Object::toString).toList())
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Command(process.waitFor(), output);
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  void assertSilentSuccess() {
    assertThat(output).isEmpty();
    assertThat(status).isEqualTo(0);
  }

  void assertSuccess() {
    assertWithMessage(output).that(status).isEqualTo(0);
  }

  void assertFailure(String fragment) {
    assertThat(output).contains(fragment);
    assertThat(status).isNotEqualTo(0);
  }
}
