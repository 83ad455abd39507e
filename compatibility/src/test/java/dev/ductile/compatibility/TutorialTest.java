package dev.ductile.compatibility;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each step of the tutorial compiles, and does what the page says. */
class TutorialTest {
  private static final String USER =
      """
      package todo;
      import dev.ductile.Store;
      import dev.ductile.swing.SwingBindings;
      import java.awt.event.WindowEvent;
      import javax.swing.*;
      class User {
        public static void main(String[] args) throws Exception {
          if (args[0].equals("panel")) {
            var store = Store.create(TodoAppReducer.INSTANCE, TodoApp.of(Todos.EMPTY));
            SwingUtilities.invokeAndWait(() -> tryAll(new TodoPanel(SwingBindings.of(store))));
            System.exit(0);
          }
          Main.main(args);
          SwingUtilities.invokeAndWait(() -> {
            JFrame frame = (JFrame) JFrame.getFrames()[0];
            TodoPanel panel = (TodoPanel) frame.getContentPane().getComponent(0);
            look(panel);
            add(panel, args[0]);
            frame.dispatchEvent(new WindowEvent(frame, WindowEvent.WINDOW_CLOSING));
          });
        }
        static void tryAll(TodoPanel panel) {
          add(panel, "tea");
          add(panel, "jam");
          panel.list.setSelectedIndex(1);
          for (JButton button : new JButton[] {panel.done, panel.remove, panel.undo, panel.redo, panel.undo}) {
            button.doClick(0);
            look(panel);
          }
          panel.search.setText("j");
          look(panel);
        }
        static void add(TodoPanel panel, String text) {
          panel.entry.setText(text);
          panel.entry.postActionEvent();
        }
        static void look(TodoPanel panel) {
          for (int i = 0; i < panel.list.getModel().getSize(); i++) {
            System.out.print(panel.list.getModel().getElementAt(i));
          }
          System.out.print(";");
        }
      }
      """;

  @TempDir Path folder;

  private Tutorial build(int step) throws IOException {
    Tutorial tutorial = new Tutorial(step);
    Map<String, String> files = new TreeMap<>(tutorial.files);
    if (files.containsKey("TodoPanel.java")) {
      files.put("User.java", USER);
    }
    List<Path> sources = new ArrayList<>();
    for (var file : files.entrySet()) {
      sources.add(Files.writeString(folder.resolve(file.getKey()), file.getValue()));
    }
    assertThat(CompiledManual.compile(sources, folder)).isEmpty();
    return tutorial;
  }

  private String run(List<String> launcher, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(launcher);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp"));
    command.add(folder + File.pathSeparator + System.getProperty("java.class.path"));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage(output).that(process.waitFor()).isEqualTo(0);
    return output.replace("\r\n", "\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void stepPrintsWhatThePageShows(int step) throws Exception {
    List<String> shown = build(step).results;
    assertThat(shown).containsExactly(run(List.of(), "todo.Main"));
  }

  @Test
  void everyControlOfTheWindowWorks() throws Exception {
    build(5);
    assertThat(run(List.of(), "-Djava.awt.headless=true", "todo.User", "panel"))
        .isEqualTo("[ ] tea[x] jam;[ ] tea;[ ] tea[x] jam;[ ] tea;[ ] tea[x] jam;[x] jam;");
  }

  @Test
  void closedWindowOpensWithItsItems() throws Exception {
    List<String> shown = build(6).results;
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(path -> Files.isExecutable(Path.of(path, "xvfb-run"))),
        "Install xvfb-run to open the tutorial's window.");
    List<String> display = List.of("xvfb-run", "-a");

    assertThat(run(display, "todo.User", "Buy tea")).isEqualTo(";");
    assertThat(Files.readString(folder.resolve("todos.json")).strip())
        .isEqualTo(shown.get(0).strip());
    assertThat(run(display, "todo.User", "Call Ada")).isEqualTo("[ ] Buy tea;");
  }
}
