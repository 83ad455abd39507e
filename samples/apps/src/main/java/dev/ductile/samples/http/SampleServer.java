package dev.ductile.samples.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The embedded server: comments, posts and top stories, in memory and on loopback. */
public final class SampleServer implements AutoCloseable {
  public static final String TOP_STORIES = "/svc/topstories/v2/home.json";

  private static final Pattern ONE_POST = Pattern.compile("/api/posts/([0-9]{1,9})");
  private static final int MAX_BODY_BYTES = 1 << 20;

  private record Reply(int status, JsonNode body) {
    static Reply error(int status, String message) {
      return new Reply(status, JsonClient.JSON.createObjectNode().put("error", message));
    }
  }

  private final HttpServer server;
  private final JsonNode topStories;
  private final ArrayNode comments;
  private final ArrayNode posts;

  private SampleServer() throws IOException {
    try (InputStream seed = SampleServer.class.getResourceAsStream("seed.json")) {
      JsonNode data = JsonClient.JSON.readTree(seed);
      topStories = data.get("topStories");
      comments = (ArrayNode) data.get("comments");
      posts = (ArrayNode) data.get("posts");
    }
    // Without an executor, one thread handles all requests, so the data needs no lock.
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
  }

  public static SampleServer start() {
    try {
      SampleServer started = new SampleServer();
      started.server.createContext("/", started::handle);
      started.server.start();
      return started;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot start the embedded server.", e);
    }
  }

  public URI url() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply;
      try {
        JsonNode body =
            JsonClient.JSON.readTree(exchange.getRequestBody().readNBytes(MAX_BODY_BYTES));
        reply = route(exchange.getRequestMethod(), exchange.getRequestURI().getPath(), body);
      } catch (JsonProcessingException | IllegalArgumentException e) {
        reply = Reply.error(400, String.valueOf(e.getMessage()));
      }
      byte[] bytes = JsonClient.JSON.writeValueAsBytes(reply.body());
      exchange.getResponseHeaders().set("Content-Type", "application/json");
      exchange.sendResponseHeaders(reply.status(), bytes.length);
      exchange.getResponseBody().write(bytes);
    }
  }

  private Reply route(String method, String path, JsonNode body) {
    Matcher post = ONE_POST.matcher(path);
    if (method.equals("PUT") && post.matches()) {
      return update(Integer.parseInt(post.group(1)), body);
    }
    return switch (method + " " + path) {
      case "GET " + TOP_STORIES -> new Reply(200, topStories);
      case "GET /api/comments" -> new Reply(200, comments);
      case "POST /api/comments" -> new Reply(201, comments.add(texts(body, "author", "text")));
      case "GET /api/posts" -> new Reply(200, posts);
      case "POST /api/posts" -> create(body);
      default -> Reply.error(404, "There is nothing at this path.");
    };
  }

  private Reply create(JsonNode body) {
    ObjectNode post = texts(body, "title", "body").put("id", posts.size() + 1);
    posts.add(post);
    return new Reply(201, post);
  }

  private Reply update(int id, JsonNode body) {
    if (id < 1 || id > posts.size()) {
      return Reply.error(404, "There is no post " + id + ".");
    }
    ObjectNode post = texts(body, "title", "body").put("id", id);
    posts.set(id - 1, post);
    return new Reply(200, post);
  }

  /** Copies the named members, each of which must be text. */
  private static ObjectNode texts(JsonNode body, String... members) {
    ObjectNode copy = JsonClient.JSON.createObjectNode();
    for (String member : members) {
      if (!body.path(member).isTextual()) {
        throw new IllegalArgumentException("\"" + member + "\" must be text.");
      }
      copy.set(member, body.get(member));
    }
    return copy;
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
