package dev.ductile.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A loopback server whose answer a test sets. */
public final class FakeServer implements AutoCloseable {
  /** A bad answer, and what the user is told of it. */
  public enum Fault {
    UNAUTHORIZED(401, "{}", "refused access (HTTP 401)"),
    TOO_MANY(429, "{}", "wait a little (HTTP 429)"),
    ERROR(500, "oops", "had an error (HTTP 500)"),
    BROKEN_JSON(200, "[{\"a", "not the JSON that was expected"),
    NULL(200, "null", "not the JSON that was expected"),
    NULL_ITEM(200, "[null]", "not the JSON that was expected"),
    OTHER_SHAPE(200, "{}", "not the JSON that was expected"),
    HANG_UP(0, "", "cannot be reached");

    private final int status;
    private final String body;
    public final String message;

    Fault(int status, String body, String message) {
      this.status = status;
      this.body = body;
      this.message = message;
    }
  }

  private record Answer(int status, String body) {}

  public final List<String> requests = new CopyOnWriteArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;
  private volatile Answer answer = new Answer(200, "[]");
  private volatile CompletableFuture<Void> gate = CompletableFuture.completedFuture(null);

  public FakeServer() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.setExecutor(threads);
    server.createContext("/", this::handle);
    server.start();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      requests.add(
          exchange.getRequestMethod()
              + " "
              + exchange.getRequestURI()
              + " "
              + new String(exchange.getRequestBody().readAllBytes(), UTF_8));
      Answer reply = answer;
      if (reply.status() != 0) {
        exchange.sendResponseHeaders(reply.status(), 0);
        gate.join();
        exchange.getResponseBody().write(reply.body().getBytes(UTF_8));
      }
    }
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** Sets a good answer, written with single quotes. */
  public void answer(String json) {
    answer = new Answer(200, json.replace('\'', '"'));
  }

  public void answer(Fault fault) {
    answer = new Answer(fault.status, fault.body);
  }

  /** Holds each answer back after its headers, until {@link #release}. */
  public void hold() {
    gate = new CompletableFuture<>();
  }

  public void release() {
    gate.complete(null);
  }

  @Override
  public void close() {
    release();
    server.stop(0);
    threads.shutdown();
  }
}
