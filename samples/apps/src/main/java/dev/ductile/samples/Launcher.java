package dev.ductile.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ductile.samples.comments.CommentsApp;
import dev.ductile.samples.counter.CounterApp;
import dev.ductile.samples.filter.FilterApp;
import dev.ductile.samples.greeting.GreetingApp;
import dev.ductile.samples.helpqueue.HelpQueueApp;
import dev.ductile.samples.kanban.KanbanApp;
import dev.ductile.samples.posts.PostsApp;
import dev.ductile.samples.shell.AppContext;
import dev.ductile.samples.shell.Failure;
import dev.ductile.samples.shell.Frames;
import dev.ductile.samples.shell.Options;
import dev.ductile.samples.shell.SampleApp;
import dev.ductile.samples.shell.Terminal;
import dev.ductile.samples.topstories.TopStoriesApp;
import dev.ductile.samples.ui.Windows;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import javax.swing.SwingUtilities;

/** Starts a sample by name, in a window or in the terminal. */
public final class Launcher {
  static final List<SampleApp> APPS =
      List.of(
          new CounterApp(),
          new GreetingApp(),
          new FilterApp(),
          new CommentsApp(),
          new PostsApp(),
          new HelpQueueApp(),
          new TopStoriesApp(),
          new KanbanApp());

  private static final int FAILED = 1;
  private static final int USAGE_ERROR = 2;

  private Launcher() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.getProperties()
        .putIfAbsent("java.util.logging.SimpleFormatter.format", "%1$tT %5$s%6$s%n");
    // The C locale means ASCII to Java 17, though terminals and pipes there carry UTF-8.
    Charset local = Charset.forName(System.getProperty("native.encoding"));
    Charset charset = local.name().equals("US-ASCII") ? UTF_8 : local;
    var input = new BufferedReader(new InputStreamReader(System.in, charset));
    System.exit(
        run(
            List.of(arguments),
            System.getenv(),
            input,
            new PrintWriter(new OutputStreamWriter(System.out, charset))));
  }

  /** Runs an app to its end, and returns the exit status. */
  static int run(
      List<String> arguments,
      Map<String, String> environment,
      BufferedReader input,
      PrintWriter output)
      throws IOException, InterruptedException {
    Terminal terminal = new Terminal(output);
    String name = arguments.isEmpty() ? "--help" : arguments.get(0);
    SampleApp app = APPS.stream().filter(each -> each.name().equals(name)).findFirst().orElse(null);
    if (app == null) {
      terminal.print(
          (name.equals("--help") ? "" : "There is no app called " + name + ".\n") + usage());
      return name.equals("--help") ? 0 : USAGE_ERROR;
    }
    Options options;
    try {
      options = Options.parse(arguments.subList(1, arguments.size()));
    } catch (IllegalArgumentException e) {
      terminal.print(e.getMessage() + "\n" + Options.HELP);
      return USAGE_ERROR;
    }
    if (!(app instanceof KanbanApp) && (options.file() != null || options.cards() > 0)) {
      terminal.print("Only kanban takes --file and --cards.");
      return USAGE_ERROR;
    }
    AppContext context = new AppContext(name, options, environment, terminal::print);
    // Ctrl+C and a logout must not cost the last change.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> closeOrExplain(context)));
    try (context) {
      SampleApp.Frontends frontends = app.start(context);
      if (!options.terminal() && hasDisplay()) {
        showUntilClosed(app, frontends);
        return 0;
      }
      frontends.terminal().accept(terminal);
      terminal.run(
          options.demo()
              ? new BufferedReader(new StringReader(String.join("\n", app.demo())))
              : input,
          options.demo());
    } catch (Failure e) {
      terminal.print(String.valueOf(e.getMessage()));
      return FAILED;
    }
    if (options.demo()) {
      terminal.print(
          "The generated sources are in samples/apps/target/generated-sources/annotations/"
              + app.getClass().getPackageName().replace('.', '/'));
    }
    return 0;
  }

  private static void closeOrExplain(AppContext context) {
    try {
      context.close();
    } catch (Failure e) {
      context.print(String.valueOf(e.getMessage()));
    }
  }

  private static boolean hasDisplay() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | LinkageError unreachable) {
      // DISPLAY names a server that is gone, or this JDK has no window support.
      return false;
    }
  }

  private static void showUntilClosed(SampleApp app, SampleApp.Frontends frontends)
      throws InterruptedException {
    CountDownLatch closed = new CountDownLatch(1);
    CompletableFuture.runAsync(
            () -> {
              Windows.installLook();
              Frames.open("Ductile: " + app.name(), frontends.window().get(), closed::countDown);
            },
            SwingUtilities::invokeLater)
        .join();
    closed.await();
  }

  private static String usage() {
    StringBuilder text = new StringBuilder("Usage: java -jar apps.jar NAME [OPTIONS]\nApps:\n");
    APPS.forEach(app -> text.append(String.format("  %-11s %s\n", app.name(), app.summary())));
    return text + Options.HELP;
  }
}
