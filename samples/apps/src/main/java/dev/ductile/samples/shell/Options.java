package dev.ductile.samples.shell;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The command line after the app's name.
 *
 * @param devToolsPort zero if the DevTools are off
 * @param cards how many made-up cards a new board gets
 */
public record Options(
    boolean terminal,
    boolean demo,
    @Nullable URI server,
    int devToolsPort,
    @Nullable Path file,
    int cards) {
  private static final int MAX_CARDS = 500_000;

  public static final String HELP =
      """
      Options:
        --terminal         use the terminal, even if there is a display
        --demo             run a short script in the terminal, printing each action and state
        --server URL       use this server instead of the embedded one
        --devtools[=PORT]  connect to the Redux DevTools on this machine (port 8000)
        --file PATH        kanban: keep the board in this file
        --cards N          kanban: start a new board with N made-up cards
      """;

  /** Throws {@link IllegalArgumentException} with a message for the user. */
  public static Options parse(List<String> arguments) {
    boolean terminal = false;
    boolean demo = false;
    URI server = null;
    int devToolsPort = 0;
    Path file = null;
    int cards = 0;
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String[] option = rest.next().split("=", 2);
      switch (option[0]) {
        case "--terminal" -> terminal = true;
        case "--demo" -> demo = true;
        case "--server" -> server = url(value(option, rest));
        case "--file" -> file = path(value(option, rest));
        case "--cards" -> cards = count(value(option, rest));
        case "--devtools" -> devToolsPort = option.length == 2 ? port(option[1]) : 8000;
        default -> throw new IllegalArgumentException("There is no option " + option[0] + ".");
      }
    }
    if (demo && (file != null || cards > 0)) {
      throw new IllegalArgumentException(
          "--demo has its own board, so it takes no --file or --cards.");
    }
    return new Options(terminal || demo, demo, server, devToolsPort, file, cards);
  }

  private static String value(String[] option, Iterator<String> rest) {
    return option.length == 2 ? option[1] : rest.hasNext() ? rest.next() : "";
  }

  private static Path path(String text) {
    String problem = "--file needs a path such as board.json.";
    if (text.isBlank() || text.startsWith("--")) {
      throw new IllegalArgumentException(problem);
    }
    try {
      // A shell leaves the ~ of --file=~/board.json as it is.
      return text.startsWith("~/")
          ? Path.of(System.getProperty("user.home"), text.substring(2))
          : Path.of(text);
    } catch (InvalidPathException e) {
      throw new IllegalArgumentException(problem + " " + e.getMessage(), e);
    }
  }

  private static int count(String text) {
    if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) > MAX_CARDS) {
      throw new IllegalArgumentException("--cards needs a number from 0 to " + MAX_CARDS + ".");
    }
    return Integer.parseInt(text);
  }

  private static URI url(String text) {
    String problem = "--server needs a URL such as http://127.0.0.1:3000, without a query.";
    try {
      URI url = new URI(text.replaceAll("/+$", ""));
      boolean http = "http".equals(url.getScheme()) || "https".equals(url.getScheme());
      if (!http
          || url.getHost() == null
          || url.getPort() > 65_535
          || url.getQuery() != null
          || url.getFragment() != null) {
        throw new IllegalArgumentException(problem);
      }
      return url;
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(problem, e);
    }
  }

  private static int port(String text) {
    int port = text.matches("[0-9]{1,5}") ? Integer.parseInt(text) : 0;
    if (port < 1 || port > 65_535) {
      throw new IllegalArgumentException("--devtools= needs a port from 1 to 65535.");
    }
    return port;
  }
}
