package dev.ductile.samples.http;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** Exchanges JSON with one server. Nothing here blocks the calling thread. */
public final class JsonClient {
  public static final Duration TIMEOUT = Duration.ofSeconds(5);

  static final ObjectMapper JSON =
      JsonMapper.builder()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
              DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .build();

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final URI server;
  private final Duration timeout;

  public JsonClient(URI server, Duration timeout) {
    this.server = server;
    this.timeout = timeout;
  }

  /** Returns what to tell the user about a failure. */
  public static String describe(Throwable failure) {
    return failure instanceof RequestException
        ? String.valueOf(failure.getMessage())
        : "The request failed with " + failure.getClass().getSimpleName() + ".";
  }

  public <T> CompletableFuture<T> get(String path, Class<T> type) {
    return exchange(request(path).GET(), body -> parse(body, type));
  }

  public <T> CompletableFuture<List<T>> getList(String path, Class<T[]> type) {
    return exchange(
        request(path).GET(),
        body -> {
          T[] items = parse(body, type);
          if (Arrays.asList(items).contains(null)) {
            throw brokenReply();
          }
          return List.of(items);
        });
  }

  /** Sends a body with POST or PUT, and reads the reply. */
  public <T> CompletableFuture<T> send(String method, String path, Object body, Class<T> type) {
    return exchange(request(method, path, body), reply -> parse(reply, type));
  }

  /** Posts a body, and yields it once the server has accepted it. */
  public <T> CompletableFuture<T> post(String path, T body) {
    return exchange(request("POST", path, body), reply -> body);
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(server + path)).header("Accept", "application/json");
  }

  private HttpRequest.Builder request(String method, String path, Object body) {
    return request(path)
        .header("Content-Type", "application/json")
        .method(method, HttpRequest.BodyPublishers.ofString(JSON.valueToTree(body).toString()));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback only cancels.
  private <T> CompletableFuture<T> exchange(
      HttpRequest.Builder request, Function<byte[], T> reader) {
    var exchange = client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    // A request's own timeout ends with the headers, and a body can stall too.
    CompletableFuture<T> result =
        exchange
            .copy()
            .orTimeout(timeout.toMillis(), MILLISECONDS)
            .handleAsync(
                (response, failure) -> {
                  if (failure != null) {
                    throw new RequestException(
                        failure instanceof TimeoutException
                            ? "The server took too long to answer."
                            : "The server cannot be reached.");
                  }
                  checkStatus(response.statusCode());
                  return reader.apply(response.body());
                });
    result.whenComplete((value, failure) -> exchange.cancel(true));
    return result;
  }

  private static void checkStatus(int status) {
    if (status / 100 != 2) {
      String reason =
          switch (status) {
            case 401, 403 -> "The server refused access";
            case 404 -> "The server does not have that";
            case 429 -> "The server asks for fewer requests; wait a little";
            default ->
                status >= 500 ? "The server had an error" : "The server did not accept the request";
          };
      throw new RequestException(reason + " (HTTP " + status + ").");
    }
  }

  private static <T> T parse(byte[] body, Class<T> type) {
    try {
      T value = JSON.readValue(body, type);
      if (value == null) {
        throw brokenReply();
      }
      return value;
    } catch (IOException e) {
      throw brokenReply();
    }
  }

  private static RequestException brokenReply() {
    return new RequestException("The server's answer is not the JSON that was expected.");
  }
}
