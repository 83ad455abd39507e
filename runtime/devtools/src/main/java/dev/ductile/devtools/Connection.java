package dev.ductile.devtools;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One SocketCluster connection to the monitor's server. Used by one thread. */
final class Connection implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  private final Inbox inbox;
  private @Nullable WebSocket socket;
  private String id = "";
  private int lastRequest;
  private long silenceLimitMillis = 30_000;
  private long lastHeard = System.nanoTime();

  /** The monitor may publish between the replies of the handshake; those wait here. */
  private final Queue<JsonNode> early = new ArrayBlockingQueue<>(16);

  Connection(Runnable onFrame) {
    inbox = new Inbox(onFrame);
  }

  void open(HttpClient client, URI address) throws IOException {
    socket = await(client.newWebSocketBuilder().connectTimeout(TIMEOUT).buildAsync(address, inbox));
    JsonNode welcome = request("#handshake", JSON.createObjectNode());
    id = welcome.path("id").asText();
    silenceLimitMillis = welcome.path("pingTimeout").asLong(silenceLimitMillis);
    String channel = request("login", JSON.getNodeFactory().textNode("master")).asText();
    request("#subscribe", JSON.createObjectNode().put("channel", channel));
    request("#subscribe", JSON.createObjectNode().put("channel", "sc-" + id));
  }

  private JsonNode request(String event, JsonNode data) throws IOException {
    int number = ++lastRequest;
    send(
        JSON.createObjectNode().put("event", event).put("cid", number).set("data", data).toString(),
        true);
    long deadline = System.nanoTime() + TIMEOUT.toNanos();
    while (true) {
      JsonNode frame = nextFrame(deadline - System.nanoTime());
      if (frame == null || frame.hasNonNull("error")) {
        throw new IOException("The server did not accept " + event + ".");
      } else if (frame.path("rid").asInt() == number) {
        return frame.path("data");
      }
      early.offer(frame);
    }
  }

  /** Returns the monitor's next message if there is one; a missing node if it is unreadable. */
  @Nullable JsonNode poll() throws IOException {
    while (true) {
      JsonNode frame = early.isEmpty() ? nextFrame(0) : early.remove();
      if (frame == null) {
        if (NANOSECONDS.toMillis(System.nanoTime() - lastHeard) > silenceLimitMillis) {
          throw new IOException("The server has stopped pinging.");
        }
        return null;
      } else if (!frame.isObject()) {
        return MissingNode.getInstance();
      } else if (frame.path("event").asText().equals("#publish")) {
        return frame.path("data").path("data");
      }
    }
  }

  /** Answers pings on the way to the next other frame. */
  private @Nullable JsonNode nextFrame(long timeoutNanos) throws IOException {
    long start = System.nanoTime();
    while (true) {
      String text = inbox.take(timeoutNanos - (System.nanoTime() - start));
      if (text == null) {
        return null;
      }
      lastHeard = System.nanoTime();
      requireNonNull(socket).request(1);
      if (text.isEmpty()) {
        send("", true);
        continue;
      }
      try {
        return JSON.readTree(text);
      } catch (JsonProcessingException broken) {
        return MissingNode.getInstance();
      }
    }
  }

  void log(ObjectNode message) throws IOException {
    JSON.writeValue(
        new Fragments(this::send),
        JSON.createObjectNode().put("event", "log").set("data", message.put("id", id)));
  }

  private void send(String text, boolean last) throws IOException {
    await(requireNonNull(socket).sendText(text, last));
  }

  private static WebSocket await(CompletableFuture<WebSocket> step) throws IOException {
    try {
      return step.get(TIMEOUT.toSeconds(), SECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    } catch (TimeoutException | InterruptedException e) {
      var unused = step.thenAccept(WebSocket::abort);
      throw new IOException("Gave up waiting for the server.", e);
    }
  }

  @Override
  public void close() {
    if (socket != null) {
      socket.abort();
    }
  }
}
