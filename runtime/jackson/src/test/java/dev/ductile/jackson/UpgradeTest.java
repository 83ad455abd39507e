package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ductile.Reducer;
import dev.ductile.Store;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An old log outlives changes to its actions, and a new one holds only what it should. */
class UpgradeTest {
  private static final Reducer<List<Shop>, Shop> COLLECT =
      (all, action) -> Stream.concat(all.stream(), Stream.of(action)).toList();

  private final ActionJson<Shop> plain = ActionJson.of(ShopActionTypes.catalog());
  private final ActionJson<Shop> json =
      plain
          .upgrade(action -> is(action, "MEMO") ? action.put("type", "shop/NOTE") : action)
          .upgrade(
              action -> action.has("body") ? action.set("text", action.remove("body")) : action)
          .upgrade(action -> is(action, "DUST") ? null : action);
  private Path path;

  private static boolean is(ObjectNode action, String type) {
    return action.get("type").asText().equals(type);
  }

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    path = folder.resolve("actions.jsonl");
  }

  @Test
  void replayRunsTheStepsInOrderAndLeavesOutWhatTheyDrop() throws IOException {
    Files.writeString(
        path,
        "{\"type\":\"MEMO\",\"body\":\"a\"}\n{\"type\":\"DUST\"}\n{\"type\":\"shop/RESET\"}\n");
    var replay = ActionLog.replay(path, json, COLLECT, List.of());
    assertThat(replay.state())
        .containsExactly(ShopActions.note("a"), ShopActions.reset())
        .inOrder();
    assertThat(replay.actions()).isEqualTo(2);
    assertThrows(ActionLogException.class, () -> ActionLog.replay(path, plain, COLLECT, List.of()));
    assertThat(assertThrows(ActionJsonException.class, () -> json.read("{\"type\":\"DUST\"}")))
        .hasMessageThat()
        .contains("dropped");
  }

  @Test
  void stepThatThrowsOnTheLastLineIsNotTakenForACrash() throws IOException {
    Files.writeString(path, "{\"type\":\"shop/RESET\"}");
    var failing = plain.upgrade(action -> (ObjectNode) action.required("shelf"));
    assertThat(
            assertThrows(
                ActionLogException.class,
                () -> ActionLog.replay(path, failing, COLLECT, List.of())))
        .hasMessageThat()
        .containsMatch("Line 1: Cannot upgrade shop/RESET: .*shelf");
  }

  @Test
  void recorderRefusesWhatAStepWouldChangeDropOrBreak() throws IOException {
    var careless =
        plain
            .upgrade(
                action ->
                    is(action, "shop/ADD")
                        ? action.put("amount", action.get("amount").asInt() * 100)
                        : action)
            .upgrade(action -> is(action, "shop/NOTE") ? action.put("extra", 1) : action)
            .upgrade(action -> is(action, "shop/RESET") ? null : action);
    Shop order =
        ShopActions.order(
            List.of(new Shop.Line("tea", new BigDecimal("1.50"))),
            Map.of(),
            null,
            Optional.empty(),
            null);
    try (var log = ActionLog.open(path, careless)) {
      var store = Store.builder(COLLECT, List.of()).enhancer(log.recorder()).build();
      Map.of(
              ShopActions.add(1),
              "change it, component \"amount\"",
              ShopActions.note("a"),
              "unreadable",
              ShopActions.reset(),
              "drop it")
          .forEach(
              (action, cause) ->
                  assertThat(assertThrows(ActionJsonException.class, () -> store.dispatch(action)))
                      .hasMessageThat()
                      .contains(cause));
      store.dispatch(ShopActions.add(0));
      store.dispatch(order);
      assertThat(store.getState()).containsExactly(ShopActions.add(0), order);
    }
    assertThat(ActionLog.replay(path, careless, COLLECT, List.of()).state())
        .containsExactly(ShopActions.add(0), order);
  }

  @Test
  void filteredRecorderJudgesTheActionThatIsReducedAndLetsTheOthersBeUnstorable()
      throws IOException {
    Shop unstorable = ShopActions.anything(new Object());
    Map<Shop, Shop> swaps =
        Map.of(ShopActions.add(1), unstorable, ShopActions.anything("a"), ShopActions.note("b"));
    try (var log = ActionLog.open(path, plain)) {
      var store =
          Store.builder(COLLECT, List.of())
              .enhancer(log.recorder(action -> !(action instanceof Shop.Anything)))
              .enhancer(
                  (control, next) -> action -> next.dispatch(swaps.getOrDefault(action, action)))
              .build();
      List.of(unstorable, ShopActions.add(1), ShopActions.anything("a"), ShopActions.reset())
          .forEach(store::dispatch);
      assertThat(store.getState()).hasSize(4);
    }
    assertThat(ActionLog.replay(path, plain, COLLECT, List.of()).state())
        .containsExactly(ShopActions.note("b"), ShopActions.reset())
        .inOrder();
  }
}
