package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.ductile.Store;
import dev.ductile.Subscription;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A followed part reaches the file, and no dispatch waits for that. */
class FollowTest {
  record Editor(String text, int cursor) {}

  private final Store<Editor, Editor> store =
      Store.create((state, next) -> next, new Editor("start", 0));
  private final BlockingQueue<String> written = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> warnings = new LinkedBlockingQueue<>();
  private final Logger logger = Logger.getLogger("dev.ductile");
  private final CountDownLatch slowMayFinish = new CountDownLatch(1);
  private volatile boolean failing;
  private Path path;
  private StateFile<String> file;

  private final class Watched extends JsonSerializer<String> {
    @Override
    public void serialize(String text, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      if (failing) {
        throw new IOException("out of ink");
      }
      written.add(text);
      if (text.equals("slow")) {
        Uninterruptibles.awaitUninterruptibly(slowMayFinish);
      }
      out.writeString(text);
    }
  }

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    path = folder.resolve("text.json");
    var mapper =
        ActionJson.defaultMapper()
            .registerModule(new SimpleModule().addSerializer(String.class, new Watched()));
    file = StateFile.open(path, StateJson.of(String.class, mapper));
    logger.setFilter(entry -> !warnings.add(entry.getMessage()));
  }

  @AfterEach
  void close() throws IOException {
    logger.setFilter(null);
    file.close();
  }

  private void type(String text) {
    store.dispatch(new Editor(text, 0));
  }

  private String onDisk() throws IOException {
    return StateJson.of(String.class).read(Files.readString(path));
  }

  @Test
  void slowSaveHoldsUpNoDispatchAndIsFollowedByTheLatest() throws Exception {
    file.follow(store, Editor::text);
    type("slow");
    assertThat(written.take()).isEqualTo("slow");
    for (int i = 1; i <= 100; i++) {
      type("draft " + i);
    }
    slowMayFinish.countDown();
    assertThat(written.take()).isEqualTo("draft 100");
    file.close();
    assertThat(written).isEmpty();
    assertThat(onDisk()).isEqualTo("draft 100");
  }

  @Test
  void partThatStaysTheSameInstanceIsNotSaved() throws IOException {
    file.save("from last time");
    file.follow(store, Editor::text);
    store.dispatch(new Editor(store.getState().text(), 5));
    file.close();
    assertThat(onDisk()).isEqualTo("from last time");
  }

  @Test
  void partThatIsBuiltAnewIsNotSavedUntilTheStateChanges() throws IOException {
    file.follow(store, editor -> editor.text() + "!");
    store.dispatch(store.getState());
    file.close();
    assertThat(Files.exists(path)).isFalse();
  }

  @Test
  void closingTheSubscriptionSavesTheLastPartAndNoLaterOne() throws IOException {
    var following = file.follow(store, Editor::text);
    type("one");
    type("two");
    following.close();
    assertThat(onDisk()).isEqualTo("two");
    type("three");
    following.close();
    file.close();
    assertThat(onDisk()).isEqualTo("two");
    assertThrows(IllegalStateException.class, () -> file.follow(store, Editor::text));
  }

  @Test
  void failedSaveIsLoggedAndTriedAgainWithoutAnotherChange() throws Exception {
    file.follow(store, Editor::text);
    failing = true;
    type("one");
    assertThat(warnings.take()).containsMatch("text.json.*out of ink");
    failing = false;
    assertThat(written.take()).isEqualTo("one");
  }

  @Test
  void partThatThrowsOrIsNullHarmsNoDispatchAndFollowingGoesOn() throws Exception {
    file.follow(
        store, editor -> editor.cursor() < 0 ? null : editor.text().substring(editor.cursor()));
    store.dispatch(new Editor("a", 9));
    assertThat(warnings.take()).contains("IndexOutOfBounds");
    store.dispatch(new Editor("a", -1));
    assertThat(warnings.take()).contains("The part to save is null");
    type("fine");
    assertThat(written.take()).isEqualTo("fine");
  }

  @Test
  void closeThrowsIfTheLastPartIsNotSavedAndFreesTheFile() throws IOException {
    file.save("old");
    var following = file.follow(store, Editor::text);
    file.follow(store, Editor::text);
    failing = true;
    type("new");
    assertThrows(UncheckedIOException.class, following::close);
    assertThat(assertThrows(IOException.class, file::close))
        .hasMessageThat()
        .contains("out of ink");
    try (var again = StateFile.open(path, StateJson.of(String.class))) {
      assertThat(again.saved()).hasValue("old");
    }
  }

  @Test
  void directSaveStandsUntilTheStateChangesAndEvenAChangeBackCounts() throws IOException {
    Editor start = store.getState();
    file.follow(store, Editor::text);
    file.save("direct");
    file.flush();
    assertThat(onDisk()).isEqualTo("direct");
    store.dispatch(new Editor(start.text(), 1));
    store.dispatch(start);
    file.close();
    assertThat(onDisk()).isEqualTo("start");
  }

  @Test
  void partThatWasTakenBeforeADirectSaveIsNotWrittenOverIt() throws Exception {
    file.follow(store, Editor::text);
    type("slow");
    assertThat(written.take()).isEqualTo("slow");
    type("older");
    var saving =
        new FutureTask<Void>(
            () -> {
              file.save("direct");
              return null;
            });
    Thread saver = new Thread(saving);
    saver.start();
    while (saver.getState() != Thread.State.BLOCKED) {
      Thread.onSpinWait();
    }
    slowMayFinish.countDown();
    saving.get();
    file.close();
    assertThat(onDisk()).isEqualTo("direct");
  }

  @Test
  void logHandlerThatThrowsEndsNothing() throws Exception {
    logger.setFilter(
        entry -> {
          throw new AssertionError(warnings.add("broken"));
        });
    file.follow(store, Editor::text);
    failing = true;
    type("one");
    warnings.take();
    failing = false;
    assertThat(written.take()).isEqualTo("one");
  }

  private BlockingQueue<Optional<Throwable>> followHourly() {
    BlockingQueue<Optional<Throwable>> outcomes = new LinkedBlockingQueue<>();
    file.follow(store, Editor::text, Duration.ofHours(1), outcomes::add);
    return outcomes;
  }

  @Test
  void firstChangeIsSavedAtOnceAndTheNextByFlushOrClose() throws Exception {
    var outcomes = followHourly();
    type("one");
    assertThat(outcomes.take()).isEmpty();
    type("two");
    type("three");
    file.flush();
    assertThat(outcomes.take()).isEmpty();
    type("four");
    file.close();
    assertThat(written).containsExactly("one", "three", "four").inOrder();
    assertThrows(IOException.class, file::flush);
  }

  @Test
  void outcomeHearsOfAFailedFlushAndOfTheReturnToWhatIsSaved() throws Exception {
    var outcomes = followHourly();
    type("one");
    assertThat(outcomes.take()).isEmpty();
    failing = true;
    type("two");
    assertThat(assertThrows(IOException.class, file::flush))
        .hasMessageThat()
        .contains("out of ink");
    assertThat(outcomes.take().orElseThrow()).isInstanceOf(StateJsonException.class);
    type("one");
    file.flush();
    assertThat(outcomes.take()).isEmpty();
  }

  @Test
  void pacedFollowSavesItsPartAgainAfterADirectSave() throws Exception {
    var outcomes = followHourly();
    file.save("other");
    assertThat(outcomes.take()).isEmpty();
    assertThat(onDisk()).isEqualTo("start");
  }

  @Test
  void flushAndCloseDoNotWaitForAnOutcome() throws Exception {
    var inside = new CountDownLatch(1);
    file.follow(
        store,
        Editor::text,
        Duration.ZERO,
        outcome -> {
          inside.countDown();
          Uninterruptibles.awaitUninterruptibly(slowMayFinish);
        });
    type("one");
    inside.await();
    type("two");
    file.flush();
    assertThat(onDisk()).isEqualTo("two");
    file.close();
    slowMayFinish.countDown();
  }

  @Test
  void outcomeMayDispatchAndCloseAndWhatItThrowsIsLogged() throws Exception {
    var following = new CompletableFuture<Subscription>();
    following.complete(
        file.follow(
            store,
            Editor::text,
            Duration.ofHours(1),
            outcome -> {
              type("from the outcome");
              following.join().close();
              throw new IllegalStateException();
            }));
    type("one");
    assertThat(warnings.take()).contains("outcome");
    assertThat(onDisk()).isEqualTo("from the outcome");
  }
}
