package dev.ductile.effects;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.ductile.test.RecordingStore;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealThreadsTest extends Fixture {
  private final Effects<Integer, Object> real = Effects.create();
  private final RecordingStore<Integer, Object> target = storeWith(real);

  @AfterEach
  void close() {
    real.close();
  }

  @Test
  void cancellingInterruptsBlockingWorkAndOnlyThat() throws Exception {
    var interrupted = new CompletableFuture<InterruptedException>();
    real.on(Go.class)
        .latest()
        .run(
            (go, task) ->
                task.blocking(
                        () -> {
                          task.dispatch(go.name() + " began");
                          try {
                            return new CountDownLatch(go.name().equals("slow") ? 1 : 0)
                                .await(60, SECONDS);
                          } catch (InterruptedException e) {
                            interrupted.complete(e);
                            throw e;
                          }
                        })
                    .thenAccept(opened -> task.dispatch(go.name() + " ended")));
    target.dispatch(new Go("slow"));
    target.await("slow began"::equals, LONG);
    target.dispatch(new Go("quick"));
    assertThat(interrupted.get(60, SECONDS)).isNotNull();
    target.await("quick ended"::equals, LONG);
    assertThat(target.actions()).doesNotContain("slow ended");
  }

  @Test
  void queueKeepsItsOrderOnAPoolWhileSeveralThreadsDispatch() throws InterruptedException {
    var pool = Executors.newScheduledThreadPool(4);
    Queue<Integer> ran = new ConcurrentLinkedQueue<>();
    var allRan = new CountDownLatch(10_000);
    try (Effects<Integer, Object> pooled = Effects.create(pool)) {
      pooled
          .on(Integer.class)
          .inOrder()
          .run(
              (number, task) ->
                  task.delay(Duration.ZERO)
                      .thenRun(() -> ran.add(number))
                      .thenRun(allRan::countDown));
      RecordingStore<Integer, Object> shared = storeWith(pooled);
      IntStream.range(0, 10_000).parallel().forEach(shared::dispatch);
      assertThat(allRan.await(60, SECONDS)).isTrue();
      assertThat(List.copyOf(ran)).isEqualTo(shared.actions());
    } finally {
      pool.shutdown();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nhalf"})
  void cancellingAbortsTheRequestWhoseStageWasReturned(String sentSoFar) throws IOException {
    try (var server = new ServerSocket(0, 1, InetAddress.getAllByName("127.0.0.1")[0])) {
      var client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
      var get =
          HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.getLocalPort())).build();
      real.on(Go.class)
          .cancelOn(Stop.class)
          .onFailure((go, cause) -> "failed")
          .run(
              (go, task) ->
                  client
                      .sendAsync(get, HttpResponse.BodyHandlers.ofString())
                      .thenAccept(reply -> task.dispatch(reply.body())));
      target.dispatch(new Go("fetch"));
      try (Socket connection = server.accept()) {
        connection.setSoTimeout((int) LONG.toMillis());
        var lines =
            new BufferedReader(new InputStreamReader(connection.getInputStream(), US_ASCII));
        assertThat(lines.lines().takeWhile(line -> !line.isEmpty()).toList())
            .contains("GET / HTTP/1.1");
        connection.getOutputStream().write(sentSoFar.getBytes(US_ASCII));
        target.dispatch(new Stop());
        assertThat(hasHungUp(lines)).isTrue();
      }
    }
    assertThat(target.actions()).containsExactly(new Go("fetch"), new Stop());
  }

  private static boolean hasHungUp(BufferedReader connection) throws IOException {
    try {
      return connection.read() == -1;
    } catch (SocketException reset) {
      return true;
    }
  }
}
