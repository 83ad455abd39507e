package dev.ductile.samples.topstories;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ductile.samples.http.JsonClient;
import dev.ductile.samples.http.SampleServer;
import dev.ductile.samples.shell.AppContext;
import java.net.URI;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Reads the New York Times Top Stories format. */
final class NewsService {
  static final URI NEW_YORK_TIMES = URI.create("https://api.nytimes.com");

  record Reply(List<Story> results) {
    Reply {
      results = List.copyOf(results);
    }
  }

  private final JsonClient client;
  private final String path;

  /** The key goes to the service that it is for, and never to a {@code --server}. */
  NewsService(AppContext context, URI service) {
    Optional<String> key =
        context.variable("NYT_API_KEY").filter(given -> context.options().server() == null);
    client = key.isPresent() ? new JsonClient(service, JsonClient.TIMEOUT) : context.client();
    path =
        SampleServer.TOP_STORIES
            + key.map(given -> "?api-key=" + URLEncoder.encode(given, UTF_8)).orElse("");
  }

  CompletableFuture<List<Story>> topStories() {
    return client
        .get(path, Reply.class)
        .thenApply(
            reply -> reply.results().stream().filter(story -> !story.title().isBlank()).toList());
  }
}
