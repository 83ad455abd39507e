package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;
import static dev.ductile.jackson.Fixtures.outputOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ductile.jackson.internal.text.Limits;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What shows only from another process: a kill, a full disk, a small heap, an older Jackson. */
public class StateInOtherJvmTest {
  private static final int KILLS = 10;

  record Counted(int number, List<String> padding) {
    static Counted of(int number, int lines) {
      return new Counted(number, Collections.nCopies(lines, "x".repeat(1000)));
    }
  }

  private static StateJson<Counted> json() {
    return StateJson.of(Counted.class);
  }

  private Path path;

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    path = folder.resolve("state.json");
  }

  private Counted saved() throws IOException {
    try (var file = StateFile.open(path, json())) {
      return file.saved().orElseThrow();
    }
  }

  /** Saves ever higher numbers, and prints each one that is saved. */
  public static final class Saver {
    private Saver() {}

    public static void main(String... arguments) throws IOException {
      try (var file = StateFile.open(Path.of(arguments[0]), json())) {
        for (int number = file.saved().map(Counted::number).orElse(0) + 1;
            !System.out.checkError();
            number++) {
          file.save(Counted.of(number, 500));
          System.out.println(number);
        }
      }
    }
  }

  @Test
  void killedProcessLeavesTheLastSavedStateOrTheNext() throws Exception {
    Path draft = path.resolveSibling("state.json.saving");
    Random random = new Random(14);
    for (int kill = 0; kill < KILLS; kill++) {
      Process process =
          new ProcessBuilder(Fixtures.java(List.of(), Saver.class, path.toString()))
              .redirectErrorStream(true)
              .start();
      try (BufferedReader lines = process.inputReader(UTF_8)) {
        int confirmed = Integer.parseInt(lines.readLine());
        assertThat(assertThrows(IOException.class, this::saved))
            .hasMessageThat()
            .contains("open already");
        // Most of a save is spent before the disk is touched, where a kill would show nothing.
        while (!Files.exists(draft) && process.isAlive()) {
          Thread.onSpinWait();
        }
        LockSupport.parkNanos(random.nextInt(3_000_000));
        process.toHandle().destroyForcibly();
        process.waitFor();
        confirmed = lines.lines().mapToInt(Integer::parseInt).max().orElse(confirmed);
        Counted saved = saved();
        assertThat(saved.number()).isAnyOf(confirmed, confirmed + 1);
        assertThat(saved.padding().size()).isEqualTo(500);
      } finally {
        process.destroyForcibly();
      }
    }
  }

  /** Saves a state of so many lines, and prints how that ends. */
  public static final class OneSave {
    private OneSave() {}

    public static void main(String... arguments) {
      for (int i = 0; i < arguments.length; i += 2) {
        try (var file = StateFile.open(Path.of(arguments[i]), json())) {
          file.save(Counted.of(2, Integer.parseInt(arguments[i + 1])));
          System.out.println("saved");
        } catch (IOException | StateJsonException e) {
          System.out.println(e);
        }
      }
    }
  }

  @Test
  void fullDiskLeavesTheOldFileWholeAndTellsTheCaller() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs a shell to limit the size of files");
    Files.writeString(path, json().write(Counted.of(1, 1)));
    // Past this limit a write fails halfway, as on a full disk.
    List<String> command =
        new ArrayList<>(List.of("/bin/sh", "-c", "ulimit -f 100 && exec \"$@\"", "sh"));
    command.addAll(Fixtures.java(List.of(), OneSave.class, path.toString(), "500"));
    assertThat(outputOf(command)).containsMatch("IOException: .*state.json could not be saved");
    assertThat(saved()).isEqualTo(Counted.of(1, 1));
    assertThat(Files.exists(path.resolveSibling("state.json.saving"))).isFalse();
  }

  @Test
  void smallHeapRefusesWhatIsPastALimit() throws IOException {
    Path tooLong = path.resolveSibling("long.json");
    try (var sparse = new RandomAccessFile(tooLong.toFile(), "rw")) {
      sparse.write("{\"version\":1,\"state\":\"".getBytes(UTF_8));
      sparse.setLength(Limits.STATE.characters() + 1);
    }
    Path tooDeep =
        Files.writeString(
            path.resolveSibling("deep.json"), "{\"version\":1,\"state\":" + "[".repeat(40_000_000));
    String output =
        outputOf(
            List.of("-Xmx64m"),
            OneSave.class,
            tooLong.toString(),
            "1",
            tooDeep.toString(),
            "1",
            path.toString(),
            "1000000");
    assertThat(output)
        .containsMatch("long.json: The state is longer than the limit of 268,435,456");
    assertThat(output).containsMatch("deep.json: The state is nested deeper than the limit of 200");
    assertThat(output).containsMatch("Cannot write Counted. The state is longer than the limit");
  }

  /** Runs the checks that lean hardest on Jackson's insides. */
  public static final class Checks {
    private Checks() {}

    public static void main(String... arguments) throws IOException {
      var states = new StateJsonTest();
      states.writesAndReadsFormat1();
      states.onlyCollectionsDeclaredByAnInterfaceAreUnmodifiable();
      states.strayOrMissingMemberSuggestsAMigrationWhateverTheMapper();
      states.componentsAreWrittenThoughTheMapperWouldLeaveThemOutUnlessIgnored();
      new MigrationTest().numbersPassAStepUnchanged();
      System.out.println(new ObjectMapper().version());
    }
  }

  @Test
  void oldestSupportedJacksonStoresStatesAlike() throws IOException {
    assertThat(outputOf(Fixtures.withJackson("oldest"), Checks.class)).isEqualTo("2.16.2");
  }
}
