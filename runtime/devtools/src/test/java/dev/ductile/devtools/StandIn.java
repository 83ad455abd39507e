package dev.ductile.devtools;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.java_websocket.WebSocket;
import org.java_websocket.handshake.ClientHandshake;
import org.java_websocket.server.WebSocketServer;

/** Speaks the monitor's side of the protocol, on loopback. */
final class StandIn extends WebSocketServer implements AutoCloseable {
  static final ObjectMapper JSON = new ObjectMapper();

  final BlockingQueue<JsonNode> reports = new LinkedBlockingQueue<>();
  final Semaphore pongs = new Semaphore(0);
  final CountDownLatch disconnected = new CountDownLatch(1);
  final Set<String> channels = ConcurrentHashMap.newKeySet();
  volatile int pingTimeout = 600_000;
  private final CountDownLatch started = new CountDownLatch(1);

  private StandIn(int port) {
    super(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 1);
    setReuseAddr(true);
  }

  static StandIn start(int port) throws InterruptedException {
    StandIn server = new StandIn(port);
    server.start();
    assertThat(server.started.await(60, SECONDS)).isTrue();
    return server;
  }

  static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (JsonProcessingException e) {
      throw new AssertionError(e);
    }
  }

  /** Sends a message of the page's, written with single quotes. */
  void publish(String message) {
    publish(parse(message.replace('\'', '"')));
  }

  void publish(JsonNode message) {
    broadcast(
        "{\"event\":\"#publish\",\"data\":{\"channel\":\"respond\",\"data\":" + message + "}}");
  }

  /** Returns the next report, which must be of this type. */
  JsonNode next(String type) throws InterruptedException {
    JsonNode report = reports.poll(60, SECONDS);
    assertWithMessage("a report of type %s: %s", type, report)
        .that(report == null ? null : report.path("type").asText())
        .isEqualTo(type);
    return report;
  }

  JsonNode nextHistory() throws InterruptedException {
    return parse(next("STATE").path("payload").asText());
  }

  @Override
  public void onMessage(WebSocket socket, String text) {
    if (text.isEmpty()) {
      pongs.release();
      return;
    }
    JsonNode frame = parse(text);
    ObjectNode reply = JSON.createObjectNode().put("rid", frame.path("cid").asInt());
    switch (frame.path("event").asText()) {
      case "#handshake" ->
          reply.putObject("data").put("id", "SOCKET").put("pingTimeout", pingTimeout);
      case "login" -> reply.put("data", "respond");
      case "#subscribe" -> channels.add(frame.path("data").path("channel").asText());
      default -> reports.add(frame.path("data"));
    }
    if (frame.has("cid")) {
      socket.send(reply.toString());
    }
  }

  @Override
  public void onStart() {
    started.countDown();
  }

  @Override
  public void onOpen(WebSocket socket, ClientHandshake handshake) {}

  @Override
  public void onClose(WebSocket socket, int code, String reason, boolean remote) {
    disconnected.countDown();
  }

  @Override
  public void onError(WebSocket socket, Exception error) {}

  @Override
  public void close() throws InterruptedException {
    stop();
  }
}
