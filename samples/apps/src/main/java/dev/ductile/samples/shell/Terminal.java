package dev.ductile.samples.shell;

import dev.ductile.StateSource;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A line-based frontend. It prints the view whenever that changes, and reads commands. */
public final class Terminal {
  private record Command(List<String> fields, Consumer<List<String>> run) {}

  private record Screen(String text, boolean busy) {}

  private final PrintWriter out;
  private final Map<String, Command> commands = new LinkedHashMap<>();
  private Supplier<Screen> current = () -> new Screen("", false);
  private Screen shown = new Screen("", false);

  public Terminal(PrintWriter out) {
    this.out = out;
  }

  /** Adds a command, whose fields are typed with {@code |} between them. */
  public void command(String name, List<String> fields, Consumer<List<String>> run) {
    commands.put(name, new Command(fields, run));
  }

  public void command(String name, Runnable run) {
    command(name, List.of(), fields -> run.run());
  }

  public <S> void show(StateSource<S> source, Function<S, String> view) {
    show(source, view, state -> false);
  }

  /** Connects the view. While the state is {@code busy}, the next command waits. */
  public <S> void show(StateSource<S> source, Function<S, String> view, Predicate<S> busy) {
    Function<S, Screen> screen = state -> new Screen(view.apply(state), busy.test(state));
    current = () -> screen.apply(source.getState());
    source.select(screen, Runnable::run, this::display);
  }

  private synchronized void display(Screen screen) {
    if (!screen.text().equals(shown.text())) {
      print(screen.text());
    }
    shown = screen;
    notifyAll();
  }

  /** Prints text, which may come from a server, without its power to control the terminal. */
  public void print(String text) {
    out.println(text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?"));
    out.flush();
  }

  /** Runs commands until {@code quit} or the end of the input. */
  public void run(BufferedReader input, boolean echo) throws IOException, InterruptedException {
    awaitIdle();
    print(help());
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      if (echo) {
        print("> " + line);
      }
      String[] words = line.replace("\uFEFF", "").strip().split("\\s+", 2);
      if (words[0].equals("quit")) {
        return;
      } else if (!words[0].isEmpty()) {
        execute(words[0], words.length == 2 ? words[1] : "");
        awaitIdle();
      }
    }
  }

  private void execute(String name, String rest) {
    Command command = commands.get(name);
    if (command == null) {
      print((name.equals("help") ? "" : "There is no command " + name + ". ") + help());
      return;
    }
    int count = command.fields().size();
    List<String> fields =
        count == 0 && rest.isEmpty()
            ? List.of()
            : Stream.of(rest.split("\\|", count)).map(String::strip).toList();
    if (fields.size() != count) {
      print("Type: " + usage(name, command));
      return;
    }
    try {
      command.run().accept(fields);
    } catch (IllegalArgumentException refused) {
      print(String.valueOf(refused.getMessage()));
    }
  }

  /** Refuses a command's field if it is empty. */
  public static String required(String value, String field) {
    if (value.isEmpty()) {
      throw new IllegalArgumentException("The " + field + " may not be empty.");
    }
    return value;
  }

  private synchronized void awaitIdle() throws InterruptedException {
    while (shown.busy() || !shown.equals(current.get())) {
      wait();
    }
  }

  private String help() {
    StringJoiner text = new StringJoiner(", ", "Commands: ", ", help, quit");
    commands.forEach((name, command) -> text.add(usage(name, command)));
    return text.toString();
  }

  private static String usage(String name, Command command) {
    return (name + " " + String.join(" | ", command.fields())).strip();
  }
}
