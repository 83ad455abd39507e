package dev.ductile.samples.kanban;

import static com.google.common.truth.Truth.assertThat;
import static dev.ductile.samples.Launches.run;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ductile.samples.Launcher;
import dev.ductile.samples.Launches;
import dev.ductile.samples.Window;
import dev.ductile.samples.shell.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
  private static final String VERSION_1 =
      """
      {"version": 1, "state": {"columns": [
        {"title": "Shop", "cards": ["Milk", "Eggs"]},
        {"title": "Bought", "cards": ["Tea"]}]}}
      """;

  private static final String VERSION_2 =
      """
      {"version":2,"state":{"columns":{\
      "1":{"title":"Shop","cards":{"1":{"text":"Milk","notes":"","tags":["cold"]}},"order":[1]},\
      "2":{"title":"Bought","cards":{},"order":[]}},"order":[1,2]}}\
      """;

  @TempDir Path folder;

  /** Puts a folder where a save writes first. Deleting the file returned lets saves through. */
  static Path blockSaves(Path file) throws IOException {
    return Files.createFile(Files.createDirectory(Path.of(file + ".saving")).resolve("in-the-way"));
  }

  private Path file() {
    return folder.resolve("board.json");
  }

  private String kanban(int status, String input) throws Exception {
    return run(status, input, "kanban", "--terminal", "--file", file().toString());
  }

  @Test
  void boardIsWrittenInThePinnedFormatAndComesBack() throws Exception {
    kanban(
        0,
        "delete-column 3\nrename-column 1 | Shop\nrename-column 2 | Bought\nadd 1 | Milk\ntag 1 | cold");
    assertThat(Files.readString(file()).strip()).isEqualTo(VERSION_2);
    assertThat(kanban(0, "add 1 | Eggs")).endsWith("  #1 Milk [cold]\n  #2 Eggs\n2. Bought (0)\n");
  }

  @Test
  void firstVersionIsMigratedAndKept() throws Exception {
    Files.writeString(file(), VERSION_1.replace("\n", "\r\n"), UTF_16);
    assertThat(kanban(0, "tag 3 | hot"))
        .endsWith("1. Shop (2)\n  #1 Milk\n  #2 Eggs\n2. Bought (1)\n  #3 Tea [hot]\n");
    assertThat(Files.readString(file())).startsWith("{\"version\":2,");
    assertThat(Files.readString(folder.resolve("board.json.v1"), UTF_16)).contains("\"Eggs\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          2 > [1,2]}}     > [1,            > line 1
          2 > "version":2 > "version":3    > version 3
          2 > "order":[1] > "order":[1,1]  > Column 1 lists card 1 in its order twice.
          2 > "order":[1] > "order":[1,9]  > Column 1 lists card 9 in its order, but does not
          2 > [1,2]       > [2]            > The board lacks column 1 in its order.
          2 > "order":[]  > "order":null   > Column 2 has a null
          2 > "Milk"      > null           > Card 1 has a null
          2 > ["cold"]    > [null]         > Card 1 has a null
          2 > "Shop"      > null           > Column 1 has no title.
          2 > {},"order":[] > {"1":{"text":"","notes":"","tags":[]}},"order":[1] > Card 1 is in two
          1 > ["Tea"]     > [7]            > A card of version 1 must be a string.
          1 > "columns"   > "lists"        > "columns" must be a list.
          1 > "title"     > "colour": 1, "title" > colour
          """)
  void damagedFileIsExplainedAndLeftAlone(int version, String good, String bad, String message)
      throws Exception {
    String damaged = (version == 1 ? VERSION_1 : VERSION_2).replace(good, bad);
    Files.writeString(file(), damaged);
    String output = kanban(1, "add 1 | Lost");
    assertThat(output).startsWith(file() + ": ");
    assertThat(output).contains(message);
    assertThat(output).doesNotContain("Damage");
    assertThat(Files.readString(file())).isEqualTo(damaged);
  }

  @Test
  void madeUpCardsNeverReplaceASavedBoard() throws Exception {
    Files.writeString(file(), VERSION_2);
    assertThat(run(0, "", "kanban", "--cards=9", "--file=" + file())).contains("adds nothing");
    assertThat(run(2, "", "kanban", "--demo", "--file=" + file())).contains("its own board");
    assertThat(Files.readString(file())).isEqualTo(VERSION_2);
  }

  @Test
  void pathThatCanHoldNoBoardIsExplained() throws Exception {
    Files.writeString(file(), "");
    assertThat(run(1, "", "kanban", "--file=" + folder)).contains("It is a folder");
    assertThat(run(1, "", "kanban", "--file=" + file().resolve("x"))).contains("is not a folder.");
  }

  @Test
  void secondWindowOnOneFileIsRefused() throws Exception {
    try (Window first = new Window(new KanbanApp(), "--file", file().toString())) {
      assertThat(kanban(1, "")).contains("cannot be opened");
    }
  }

  @Test
  void lastChangeThatCannotBeSavedIsAFailure() throws Exception {
    Window window = new Window(new KanbanApp(), "--file", file().toString());
    blockSaves(file());
    window.enter("Add a card", 0, "Milk");
    assertThat(assertThrows(Failure.class, window::close)).hasMessageThat().contains("not saved");
  }

  @Test
  void boardComesBackAfterAKill() throws Exception {
    Process app =
        new ProcessBuilder(
                Launches.java(Launcher.class, "kanban", "--terminal", "--file=" + file()))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      app.getOutputStream().write("add Doing | Survive\n".getBytes(UTF_8));
      app.getOutputStream().flush();
      while (!Files.exists(file()) || !Files.readString(file()).contains("Survive")) {
        assertThat(app.waitFor(20, TimeUnit.MILLISECONDS)).isFalse();
      }
    } finally {
      app.destroyForcibly().waitFor();
    }
    assertThat(kanban(0, "")).contains("2. Doing (1)\n  #1 Survive\n");
  }
}
