package dev.ductile;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The manual's advice on cancelling and timeouts, against a real client and a slow server. */
class HttpAdviceTest {
  private final BlockingQueue<String> actions = new LinkedBlockingQueue<>();
  private final AsyncAction<HttpResponse<String>> load =
      AsyncAction.of(actions::add, HttpResponse::body, cause -> cause.getClass().getSimpleName());
  private ServerSocket server;
  private Socket connection;
  private BufferedReader request;
  private CompletableFuture<HttpResponse<String>> reply;

  /** Leaves the exchange in the middle of the reply's body. */
  @BeforeEach
  void startExchange() throws IOException {
    server = new ServerSocket(0, 1, InetAddress.getAllByName("127.0.0.1")[0]);
    URI address = URI.create("http://127.0.0.1:" + server.getLocalPort());
    reply =
        HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build()
            .sendAsync(
                HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.ofString());
    connection = server.accept();
    request = new BufferedReader(new InputStreamReader(connection.getInputStream(), US_ASCII));
    assertThat(request.lines().takeWhile(line -> !line.isEmpty()).toList()).isNotEmpty();
    send("HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\no");
  }

  private void send(String text) throws IOException {
    connection.getOutputStream().write(text.getBytes(US_ASCII));
  }

  private void assertConnectionEnds() {
    try {
      assertThat(request.read()).isEqualTo(-1);
    } catch (IOException reset) {
      assertThat(reset).hasMessageThat().contains("reset");
    }
  }

  @AfterEach
  void stopServer() throws IOException {
    connection.close();
    server.close();
  }

  @Test
  void cancellingEvenACopyAbortsTheExchange() {
    load.start(reply::copy).cancel();
    assertConnectionEnds();
  }

  @Test
  void minimalStageKeepsASharedExchangeAlive() throws IOException {
    load.start(reply::minimalCompletionStage).cancel();
    send("k");
    assertThat(reply.join().body()).isEqualTo("ok");
    assertThat(actions).isEmpty();
  }

  @Test
  void delayedCancelIsATimeoutThatClosesTheConnection() throws InterruptedException {
    load.start(
        () -> {
          CompletableFuture.delayedExecutor(10, MILLISECONDS).execute(() -> reply.cancel(true));
          return reply;
        });
    assertThat(actions.take()).isEqualTo("CancellationException");
    assertConnectionEnds();
  }
}
