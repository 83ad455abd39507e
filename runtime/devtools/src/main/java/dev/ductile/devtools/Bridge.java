package dev.ductile.devtools;

import static java.util.concurrent.TimeUnit.SECONDS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.net.http.HttpClient;
import java.util.Iterator;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The thread that keeps a monitor up to date and obeys it. The history is its only queue: when it
 * falls behind, it sends the whole history instead of each action.
 */
final class Bridge<S, A> {
  static final System.Logger LOGGER = System.getLogger("dev.ductile.devtools");
  private static final long FIRST_RETRY_MILLIS = 50;
  private static final long LONGEST_RETRY_MILLIS = 2000;

  /** Between updates, so that a busy store cannot keep this thread writing JSON. */
  private static final long PAUSE_MILLIS = 20;

  private final URI socket;
  private final History<S, A> history;
  private final Reports<S, A> reports;
  private final Commands<S, A> commands;
  private final Thread thread = new Thread(this::run, "ductile-devtools");
  private volatile boolean stopped;
  private History.@Nullable Snapshot<S, A> sent;

  Bridge(URI socket, History<S, A> history, Reports<S, A> reports, Commands<S, A> commands) {
    this.socket = socket;
    this.history = history;
    this.reports = reports;
    this.commands = commands;
  }

  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  void wake() {
    LockSupport.unpark(thread);
  }

  void stop() {
    stopped = true;
    thread.interrupt();
  }

  private void run() {
    HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    long retryMillis = FIRST_RETRY_MILLIS;
    while (!stopped) {
      try (Connection connection = new Connection(this::wake)) {
        connection.open(client, socket);
        LOGGER.log(Level.INFO, "Connected to the Redux DevTools at " + socket);
        retryMillis = FIRST_RETRY_MILLIS;
        serve(connection);
      } catch (IOException | RuntimeException e) {
        Level level = retryMillis == FIRST_RETRY_MILLIS ? Level.INFO : Level.DEBUG;
        LOGGER.log(
            stopped ? Level.DEBUG : level,
            "No Redux DevTools at " + socket + " (" + e + "). Trying again.");
      } catch (Error e) {
        // Such as a heap that the program has filled. It may well have room again later.
        LOGGER.log(Level.WARNING, "The bridge to the Redux DevTools failed, and starts again.", e);
        retryMillis = LONGEST_RETRY_MILLIS;
      }
      pause(retryMillis);
      retryMillis = Math.min(retryMillis * 2, LONGEST_RETRY_MILLIS);
    }
  }

  private void serve(Connection connection) throws IOException {
    sent = null;
    while (!stopped) {
      for (JsonNode message = connection.poll(); message != null; message = connection.poll()) {
        obey(message, connection);
      }
      History.Snapshot<S, A> now = history.snapshot();
      Iterator<ObjectNode> changes = reports.changes(sent, now);
      boolean idle = !changes.hasNext();
      while (changes.hasNext()) {
        connection.log(changes.next());
      }
      sent = now;
      if (idle) {
        // Wakes by itself too, to notice a server that has gone silent.
        LockSupport.parkNanos(this, SECONDS.toNanos(1));
      }
      // Even a pause of zero clears a stray interrupt, which would keep the park from waiting.
      pause(idle ? 0 : PAUSE_MILLIS);
    }
  }

  private void pause(long millis) {
    try {
      Thread.sleep(stopped ? 0 : millis);
    } catch (InterruptedException wakeUp) {
      // Either stop(), which the loops check, or a listener that ran on this thread.
    }
  }

  private void obey(JsonNode message, Connection connection) throws IOException {
    JsonNode addressee = message.path("instanceId");
    if (addressee.isValueNode()
        && !addressee.isNull()
        && !addressee.asText().equals(reports.instanceId())) {
      return;
    }
    try {
      switch (message.path("type").asText()) {
        case "START", "UPDATE" -> sent = null;
        case "DISPATCH" -> commands.travel(message.path("action"));
        case "ACTION" -> commands.dispatch(message.path("action"));
        case "STOP", "DISCONNECTED" -> {}
        default ->
            throw new IllegalArgumentException(
                "The monitor sent a message that is malformed or not supported.");
      }
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      // Reducers, middleware and listeners run here too, and their failures must not end the
      // bridge.
      String text =
          e instanceof IllegalArgumentException && e.getMessage() != null
              ? e.getMessage()
              : e.toString();
      LOGGER.log(Level.WARNING, "A command from the Redux DevTools failed: " + text);
      connection.log(reports.error(text));
    }
  }
}
