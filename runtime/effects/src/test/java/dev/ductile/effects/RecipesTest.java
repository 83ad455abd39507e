package dev.ductile.effects;

import static com.google.common.truth.Truth.assertThat;

import dev.ductile.Store;
import dev.ductile.Subscription;
import dev.ductile.test.RecordingStore;
import dev.ductile.test.VirtualTime;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the recipes of the manual. */
class RecipesTest {
  record App(String draft) {}

  record Typed(String text) {}

  record Found(List<String> hits) {}

  record Failed(String reason) {}

  record Saved(String draft) {}

  record Refreshed() {}

  record LoggedIn() {}

  record LoggedOut() {}

  /** Keeps each request for the test to answer. */
  private static final class Api {
    final Map<String, CompletableFuture<List<String>>> requests = new HashMap<>();
    final List<Consumer<List<String>>> listeners = new ArrayList<>();

    CompletableFuture<List<String>> search(String text) {
      requests.put(text, new CompletableFuture<>());
      return reply(text);
    }

    CompletableFuture<List<String>> inbox() {
      return search("attempt " + (requests.size() + 1));
    }

    CompletableFuture<List<String>> reply(String request) {
      return requests.get(request);
    }

    Subscription listen(Consumer<List<String>> listener) {
      listeners.add(listener);
      return () -> listeners.removeIf(listener::equals);
    }
  }

  private final Api api = new Api();
  private final VirtualTime time = new VirtualTime();
  private final Effects<App, Record> effects = Effects.create(time);
  private final RecordingStore<App, Record> store =
      RecordingStore.of(
          Store.<App, Record>builder(
                  (app, action) -> action instanceof Typed typed ? new App(typed.text()) : app,
                  new App(""))
              .enhancer(effects));

  @Test
  void searchAsYouTypeAsksOnceForABurstAndDropsAStaleReply() {
    effects
        .on(Typed.class)
        .debounce(Duration.ofMillis(300))
        .latest()
        .cancelOn(LoggedOut.class)
        .onFailure((typed, cause) -> new Failed(cause.getMessage()))
        .run(
            (typed, task) ->
                api.search(typed.text()).thenAccept(hits -> task.dispatch(new Found(hits))));

    store.dispatch(new Typed("ot"));
    store.dispatch(new Typed("otter"));
    time.advance(Duration.ofMillis(300));
    api.reply("otter").complete(List.of("sea otter"));
    Found found = store.await(Found.class, Duration.ZERO);
    assertThat(found.hits()).containsExactly("sea otter");

    store.dispatch(new Typed("otters"));
    time.advance(Duration.ofMillis(300));
    store.dispatch(new Typed("otters!"));
    api.reply("otters").complete(List.of("stale"));
    assertThat(api.requests.keySet()).containsExactly("otter", "otters");
    assertThat(store.actions()).doesNotContain(new Found(List.of("stale")));
  }

  @Test
  void autosaveWritesTheLastDraftOfABurst(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("draft.txt");
    effects
        .onChange(App::draft)
        .debounce(Duration.ofSeconds(2))
        .inOrder()
        .onFailure((draft, cause) -> new Failed(cause.getMessage()))
        .run(
            (draft, task) ->
                task.blocking(() -> Files.writeString(file, draft))
                    .thenRun(() -> task.dispatch(new Saved(draft))));

    store.dispatchAll(List.of(new Typed("Dear"), new Typed("Dear Ada"), new Refreshed()));
    time.advance(Duration.ofSeconds(2));
    assertThat(store.await(Saved.class, Duration.ofSeconds(60)).draft()).isEqualTo("Dear Ada");
    assertThat(Files.readString(file)).isEqualTo("Dear Ada");
  }

  static <T> CompletableFuture<T> retry(
      Task<?, ?> task, int retries, Duration pause, Supplier<CompletableFuture<T>> request) {
    CompletableFuture<T> attempt = request.get();
    task.onCancel(() -> attempt.cancel(true));
    if (retries == 0) {
      return attempt;
    }
    return attempt.exceptionallyCompose(
        cause ->
            task.delay(pause)
                .thenCompose(due -> retry(task, retries - 1, pause.multipliedBy(2), request)));
  }

  private void refreshWithRetries() {
    effects
        .on(Refreshed.class)
        .first()
        .cancelOn(LoggedOut.class)
        .onFailure((refreshed, cause) -> new Failed(cause.getMessage()))
        .run(
            (refreshed, task) ->
                retry(task, 3, Duration.ofSeconds(1), api::inbox)
                    .thenAccept(mail -> task.dispatch(new Found(mail))));
    store.dispatch(new Refreshed());
    time.advance(Duration.ZERO);
  }

  private void failAndAwaitTheNextAttempt(int seconds) {
    int attempts = api.requests.size();
    api.reply("attempt " + attempts).completeExceptionally(new IOException("busy"));
    time.advance(Duration.ofSeconds(seconds).minusMillis(1));
    assertThat(api.requests).hasSize(attempts);
    time.advance(Duration.ofMillis(1));
    assertThat(api.requests).hasSize(attempts + 1);
  }

  @Test
  void retryDoublesItsPauseAndReportsTheLastFailure() {
    refreshWithRetries();
    List.of(1, 2, 4).forEach(this::failAndAwaitTheNextAttempt);
    api.reply("attempt 4").completeExceptionally(new IOException("down"));
    assertThat(store.actions()).containsExactly(new Refreshed(), new Failed("down"));
  }

  @Test
  void retryEndsWithTheFirstSuccess() {
    refreshWithRetries();
    failAndAwaitTheNextAttempt(1);
    api.reply("attempt 2").complete(List.of("hello"));
    assertThat(store.actions()).containsExactly(new Refreshed(), new Found(List.of("hello")));
  }

  @Test
  void logoutCancelsALaterAttemptAndEndsTheRetries() {
    refreshWithRetries();
    failAndAwaitTheNextAttempt(1);
    store.dispatch(new LoggedOut());
    time.advance(Duration.ofHours(1));
    assertThat(api.reply("attempt 2").isCancelled()).isTrue();
    assertThat(api.requests).hasSize(2);
    assertThat(store.actions()).containsExactly(new Refreshed(), new LoggedOut());
  }

  @Test
  void logoutSilencesTheFeedAtOnceAndThenClosesIt() {
    effects
        .on(LoggedIn.class)
        .latest()
        .cancelOn(LoggedOut.class)
        .run(
            (loggedIn, task) -> {
              Subscription feed = api.listen(mail -> task.dispatch(new Found(mail)));
              task.onCancel(feed::close);
              return new CompletableFuture<Void>(); // Runs until it is cancelled.
            });

    store.dispatch(new LoggedIn());
    time.advance(Duration.ZERO);
    api.listeners.get(0).accept(List.of("hello"));
    store.dispatch(new LoggedOut());
    api.listeners.get(0).accept(List.of("private"));
    time.advance(Duration.ZERO);
    assertThat(api.listeners).isEmpty();
    assertThat(store.actions())
        .containsExactly(new LoggedIn(), new Found(List.of("hello")), new LoggedOut());
  }

  @Test
  void manualShowsTheRecipesThatRunHere() throws IOException {
    String manual = Files.readString(Path.of("../../docs/async.md"));
    String source = Files.readString(Path.of("src/test/java/dev/ductile/effects/RecipesTest.java"));
    List<String> recipes =
        Pattern.compile("(?s)```java(.*?)```")
            .matcher(manual.substring(manual.indexOf("## Recipes")))
            .results()
            .map(block -> block.group(1).replaceAll("\\s", ""))
            .toList();
    assertThat(recipes).isNotEmpty();
    recipes.forEach(assertThat(source.replaceAll("\\s", ""))::contains);
  }
}
