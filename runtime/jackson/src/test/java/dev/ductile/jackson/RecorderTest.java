package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ductile.Enhancer;
import dev.ductile.Reducer;
import dev.ductile.Store;
import dev.ductile.jackson.internal.log.LogFile;
import dev.ductile.jackson.internal.log.Recorder;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever fails, the log replays to a state that the store had. */
class RecorderTest {
  private static final Reducer<String, Shop> INITIALS =
      (all, action) -> all + (action instanceof Shop.Note note ? note.text().charAt(0) : '?');

  private final ActionJson<Shop> json = ActionJson.of(ShopActionTypes.catalog());
  private final Fixtures.Warnings warnings = new Fixtures.Warnings();
  private Path path;
  private LogFile file;
  private Store.Builder<String, Shop> builder;
  private boolean diskIsFull;
  private boolean heapIsFull;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    path = folder.resolve("actions.jsonl");
    var disk =
        new RandomAccessFile(path.toFile(), "rw") {
          @Override
          public void write(byte[] bytes) throws IOException {
            if (heapIsFull) {
              throw new OutOfMemoryError();
            }
            write(bytes, 0, diskIsFull ? 9 : bytes.length);
            failIfFull();
          }

          @Override
          public void setLength(long length) throws IOException {
            failIfFull();
            super.setLength(length);
          }
        };
    file = LogFile.open(path, disk, json.codec().mapper());
    builder =
        Store.builder(INITIALS, "")
            .enhancer(new Recorder<Shop>(json::store, file, action -> true)::attach);
  }

  private void failIfFull() throws IOException {
    if (diskIsFull) {
      throw new IOException("No space left on device");
    }
  }

  @AfterEach
  void close() throws IOException {
    diskIsFull = false;
    file.close();
    warnings.close();
  }

  private String replayed() throws IOException {
    return ActionLog.replay(path, json, INITIALS, "").state();
  }

  @Test
  void linesThatTheDiskRefusedAreWrittenOnceItRecovers() throws IOException {
    var store = builder.build();
    store.dispatch(ShopActions.note("a"));
    diskIsFull = true;
    assertThrows(UncheckedIOException.class, () -> store.dispatch(ShopActions.note("b")));
    assertThrows(UncheckedIOException.class, () -> store.dispatch(ShopActions.note("c")));
    assertThat(store.getState()).isEqualTo("abc");
    assertThat(replayed()).isEqualTo("a");
    diskIsFull = false;
    store.dispatch(ShopActions.note("d"));
    assertThat(replayed()).isEqualTo("abcd");
  }

  @Test
  void lineThatAFullHeapKeptFromTheDiskIsNotLeftOut() throws IOException {
    var store = builder.build();
    heapIsFull = true;
    assertThrows(OutOfMemoryError.class, () -> store.dispatch(ShopActions.note("a")));
    heapIsFull = false;
    store.dispatch(ShopActions.note("b"));
    assertThat(replayed()).isEqualTo("ab");
  }

  @Test
  void actionsAreRefusedOnceTooManyWaitAndCloseSaysWhatIsLost() {
    var store = builder.build();
    diskIsFull = true;
    for (int i = 0; i < 5; i++) {
      assertThrows(
          UncheckedIOException.class, () -> store.dispatch(ShopActions.note("x".repeat(3 << 20))));
    }
    assertThat(store.getState()).isEqualTo("xxx");
    assertThat(assertThrows(IOException.class, file::close))
        .hasMessageThat()
        .isEqualTo("The last 3 actions could not be logged.");
  }

  @Test
  void logEndsBeforeAnUnstorableActionThatALaterEnhancerSlippedIn() throws IOException {
    var store =
        builder
            .enhancer(
                (control, next) ->
                    action ->
                        next.dispatch(
                            action instanceof Shop.Reset
                                ? ShopActions.anything(new Object())
                                : action))
            .build();
    store.dispatch(ShopActions.note("a"));
    assertThrows(ActionJsonException.class, () -> store.dispatch(ShopActions.reset()));
    assertThrows(UncheckedIOException.class, () -> store.dispatch(ShopActions.note("b")));
    assertThat(store.getState()).isEqualTo("a?b");
    assertThat(replayed()).isEqualTo("a");
  }

  @Test
  void untypedValueIsLoggedWithOneWarning() throws IOException {
    var store = builder.build();
    store.dispatch(ShopActions.anything("plain"));
    store.dispatch(ShopActions.anything(new Desk.Cell(1, "A")));
    store.dispatch(ShopActions.anything(1L));
    assertThat(replayed()).isEqualTo("???");
    assertThat(warnings.all).hasSize(1);
    assertThat(warnings.all.get(0)).contains("shop/ANYTHING, component \"value\"");
  }

  @Test
  void timeTravelGetsOneWarning() {
    List<Enhancer.Control<String, Shop>> controls = new ArrayList<>();
    builder.enhancer((control, next) -> controls.add(control) ? next : null).build();
    controls.get(0).updateState(state -> state);
    assertThat(warnings.all).isEmpty();
    controls.get(0).updateState(state -> "then");
    controls.get(0).updateState(state -> "now");
    assertThat(warnings.all).hasSize(1);
    assertThat(warnings.all.get(0)).contains("no longer leads to the store's state");
  }
}
