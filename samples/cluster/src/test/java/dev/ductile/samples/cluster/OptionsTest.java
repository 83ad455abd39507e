package dev.ductile.samples.cluster;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line is understood, or refused with its cause. */
class OptionsTest {
  private static String refusal(String... arguments) {
    return assertThrows(IllegalArgumentException.class, () -> Options.parse(arguments))
        .getMessage();
  }

  @Test
  void bootstrapWinsOverTheFileInEitherOrder(@TempDir Path folder) throws IOException {
    String file =
        Files.writeString(
                folder.resolve("client.properties"),
                "\uFEFFclient.id=zoë\r\nbootstrap.servers=file\r\n")
            .toString();
    Map<String, String> expected = Map.of("client.id", "zoë", "bootstrap.servers", "option");
    assertThat(Options.parse("--config", file, "--bootstrap=option").settings())
        .isEqualTo(expected);
    assertThat(Options.parse("--bootstrap", "option", "--config", file).settings())
        .isEqualTo(expected);
  }

  @Test
  void mistakeIsNamed() {
    assertThat(refusal("--boostrap", "x")).isEqualTo("Unknown option: --boostrap");
    assertThat(refusal("--bootstrap", "--keys", "3")).isEqualTo("--bootstrap needs a value.");
    assertThat(refusal("--keys", "0")).contains("from 1 to 1000000, but got 0");
    assertThat(refusal("--actions", "99999999999")).contains("but got 99999999999");
    assertThat(refusal("--config", "absent.properties")).contains("Cannot read absent.properties");
  }
}
