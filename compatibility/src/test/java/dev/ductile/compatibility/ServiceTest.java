package dev.ductile.compatibility;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ductile.jackson.StateFile;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;

/** The Spring Boot service of the manual, on loopback. */
class ServiceTest {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final String TEA = "{'type':'PLACE','item':'tea','quantity':2}";

  @TempDir static Path folder;
  private static ConfigurableApplicationContext service;

  @BeforeAll
  static void start() throws Exception {
    ClassLoader manual = CompiledManual.get().loader();
    service =
        new SpringApplication(
                new DefaultResourceLoader(manual), manual.loadClass("manual.services.Shop"))
            .run(
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--spring.main.banner-mode=off",
                "--logging.level.root=ERROR",
                "--spring.jackson.property-naming-strategy=SNAKE_CASE",
                "--shop.file=" + folder.resolve("orders.json"));
  }

  @AfterAll
  static void closingSavesTheLastOrder() throws IOException {
    String last = post(TEA).join().body();
    service.close();
    assertThat(Files.readString(folder.resolve("orders.json")))
        .contains("\"last_id\":" + last + ",");
  }

  private static HttpRequest.Builder to(String path) {
    String port = service.getEnvironment().getProperty("local.server.port");
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
  }

  private static CompletableFuture<HttpResponse<String>> post(String json) {
    return CLIENT.sendAsync(
        to("/orders")
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  @Test
  void concurrentRequestsEachGetTheirOwnId() {
    Set<Long> ids = new HashSet<>();
    for (int wave = 0; wave < 20; wave++) {
      Stream.generate(() -> post(TEA))
          .limit(25)
          .toList()
          .forEach(reply -> ids.add(Long.valueOf(reply.join().body())));
    }
    assertThat(ids).hasSize(500);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'type':'PLACE','item':'tea','quantity':0}   | 400
          {'type':'PLACE','item':'tea','quantity':'2'} | 400
          {'type':'STEAL'}                             | 400
          {'type':'SHIP'                               | 400
          {'type':'SHIP','id':-1}                      | 404
          """)
  void refusedActionIsTheClientsFault(String json, int status) {
    assertThat(post(json).join().statusCode()).isEqualTo(status);
  }

  @Test
  void healthShowsAFailedSaveAndItsEnd() throws Exception {
    StateFile<?> file = service.getBean(StateFile.class);
    file.flush();
    Path obstacle = Files.createDirectories(folder.resolve("orders.json.saving/in-the-way"));
    post(TEA).join();
    assertThrows(IOException.class, file::flush);
    awaitHealth(503);
    Files.delete(obstacle);
    file.flush();
    awaitHealth(200);
  }

  private static void awaitHealth(int status) throws Exception {
    while (CLIENT.send(to("/health").build(), HttpResponse.BodyHandlers.discarding()).statusCode()
        != status) {
      Thread.onSpinWait();
    }
  }
}
