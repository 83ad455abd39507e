package dev.ductile.samples.kanban;

import static com.google.common.truth.Truth.assertThat;
import static dev.ductile.samples.kanban.state.BoardActions.inColumns;
import static dev.ductile.samples.kanban.state.ColumnActions.addCard;
import static dev.ductile.samples.kanban.state.SearchActions.typed;

import dev.ductile.Store;
import dev.ductile.effects.Effects;
import dev.ductile.samples.kanban.state.AppAction;
import dev.ductile.samples.kanban.state.Board;
import dev.ductile.samples.kanban.state.CardActions;
import dev.ductile.samples.kanban.state.ColumnActions;
import dev.ductile.samples.kanban.state.Kanban;
import dev.ductile.samples.kanban.state.KanbanAction.SaveFailed;
import dev.ductile.samples.kanban.state.KanbanAction.SavedAfterAll;
import dev.ductile.samples.kanban.state.KanbanReducer;
import dev.ductile.samples.kanban.state.Search;
import dev.ductile.samples.kanban.state.SearchAction.Found;
import dev.ductile.test.RecordingStore;
import dev.ductile.test.VirtualTime;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KanbanEffectsTest {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Board first = Boards.withCards(7);
  private final VirtualTime time = new VirtualTime();
  private final Effects<Kanban, AppAction> effects = Effects.create(time);
  private final RecordingStore<Kanban, AppAction> store =
      RecordingStore.of(Store.builder(KanbanReducer.INSTANCE, Kanban.of(first)).enhancer(effects));

  @AfterEach
  void close() {
    effects.close();
  }

  private Found found() {
    time.advance(SearchEffect.QUIET);
    return store.await(Found.class, PATIENCE);
  }

  @Test
  void burstOfKeysIsOneSearch() {
    SearchEffect.addTo(effects);
    for (String query : new String[] {"p", "pl", "pla", "plan"}) {
      store.dispatch(typed(query));
      time.advance(SearchEffect.QUIET.minusMillis(1));
      assertThat(time.pending()).isEqualTo(1);
    }
    assertThat(found()).isEqualTo(new Found("plan", Set.of(1L, 6L)));
    assertThat(store.actions()).hasSize(5);
  }

  @Test
  void emptyQueryShowsEveryCardAtOnceAndDropsTheWaitingSearch() {
    SearchEffect.addTo(effects);
    store.dispatch(typed("plan"));
    found();
    store.dispatch(typed("plans"));
    store.dispatch(typed(" "));
    assertThat(store.getState().search()).isEqualTo(Search.NONE);
    time.advance(Duration.ofMinutes(1));
    store.dispatch(typed("login"));
    assertThat(found().query()).isEqualTo("login");
  }

  @Test
  void changeUnderASearchIsSearchedToo() {
    SearchEffect.addTo(effects);
    store.dispatch(typed("otter"));
    assertThat(found().cards()).isEmpty();
    store.dispatch(inColumns(2L, addCard(8, "Feed the otter")));
    assertThat(found().cards()).containsExactly(8L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"STRASSE", "cafe\u0301", " #bug  straße ", "invoice café"})
  void everyWordIsLookedForInTextNotesAndTags(String query) {
    SearchEffect.addTo(effects);
    store.dispatch(
        inColumns(2L, ColumnActions.inCards(2L, CardActions.editNotes("Café an der Straße"))));
    store.dispatch(typed(query));
    assertThat(found().cards()).containsExactly(2L);
  }

  @Test
  void failedSaveIsReportedAndTriedAgain(@TempDir Path folder) throws Exception {
    Path path = folder.resolve("board.json");
    BoardFile file = BoardFile.open(path, () -> first);
    file.follow(store);
    Path obstacle = FilesTest.blockSaves(path);

    store.dispatch(inColumns(1L, addCard(8, "Keep me")));
    assertThat(store.await(SaveFailed.class, PATIENCE).reason()).contains("board.json");
    assertThat(BoardFormat.JSON.read(Files.readString(path))).isEqualTo(first);

    Files.delete(obstacle);
    store.await(SavedAfterAll.class, PATIENCE);
    assertThat(Files.readString(path)).contains("Keep me");
    file.close();
  }
}
