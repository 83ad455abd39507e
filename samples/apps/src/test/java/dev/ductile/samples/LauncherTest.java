package dev.ductile.samples;

import static com.google.common.truth.Truth.assertThat;
import static dev.ductile.samples.Launches.run;

import dev.ductile.samples.shell.SampleApp;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          counter    > inc;inc;dec;add a | b          > Count: 1;#1 a | b
          greeting   > name Größe                     > Hello, Größe!
          filter     > filter Br                      > Matching "Br": [Brass, Bronze]
          comments   > post me | hi                   > me: hi
          posts      > new a | b;edit 3 | c | d       > 3. c: d
          helpqueue  > add a | b | c;edit 1 | d | e | f > Waiting: 1;  #1 d at e: f
          kanban     > add done | a;edit 1 | b;undo    > 3. Done (1);  #1 a
          topstories > reload                         > https://example.com/stories/failure
          """)
  void terminalShowsTheLastStateBeforeItEnds(String app, String input, String ending)
      throws Exception {
    assertThat(run(0, input.replace(';', '\n'), app, "--terminal"))
        .endsWith(ending.replace(';', '\n') + "\n");
  }

  static Stream<String> names() {
    return Launcher.APPS.stream().map(SampleApp::name);
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyAppHasADemoAndWorksWithDevToolsThatDoNotAnswer(String app) throws Exception {
    try (var monitor = new FakeServer()) {
      String output =
          run(0, "", app, "--demo", "--devtools=" + URI.create(monitor.url()).getPort());
      assertThat(output).contains("  action ");
      assertThat(output).doesNotContainMatch("There is no|Type: ");
    }
  }

  @Test
  void mistypedCommandsAreExplainedAndChangeNothing() throws Exception {
    String output =
        run(0, "\nfly\nadd a | b\nadd | b | c\nshow 9\nquit\nadd a | b | c", "helpqueue");
    assertThat(output).contains("There is no command fly.");
    assertThat(output)
        .endsWith(
            "Type: add NAMES | LOCATION | ISSUE\nThe names may not be empty.\nThere is no ticket 9.\n");
  }

  @Test
  void controlCharactersDoNotReachTheTerminal() throws Exception {
    assertThat(run(0, "name a\u001b[2Jb", "greeting")).endsWith("Hello, a?[2Jb!\n");
  }

  @Test
  void readmesCommandPrintsEachActionAndItsState() throws Exception {
    Path project = Path.of("../..");
    String readme = Files.readString(project.resolve("README.md"));
    Matcher example = Pattern.compile("apps\\.jar (.*)").matcher(readme);
    assertThat(example.find()).isTrue();
    String output = run(0, "", example.group(1).split(" "));
    assertThat(output)
        .contains(
            """
            > inc
              action INCREMENT Increment[]
              state  Page[counter=Counter[value=1], articles=[]]
            Count: 1
            """);
    String folder = output.substring(output.lastIndexOf(' ')).strip();
    assertThat(Files.exists(project.resolve(folder).resolve("CounterReducer.java"))).isTrue();
  }

  @Test
  void unknownNameListsTheApps() throws Exception {
    String output = run(2, "", "tetris");
    names().forEach(name -> assertThat(output).contains("\n  " + name + " "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--server",
        "--server=ftp://127.0.0.1",
        "--server=127.0.0.1:80",
        "--devtools=0",
        "--file",
        "--file=board.json",
        "--cards=5",
        "--cards=-1",
        "--cards=500001",
        "--fast"
      })
  void badOptionIsRefusedByName(String option) throws Exception {
    assertThat(run(2, "", "posts", option).lines().findFirst().orElseThrow())
        .contains(option.replaceAll("=.*", ""));
  }
}
