package dev.ductile.devtools;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ductile.Store;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DevToolsTest {
  private final List<Record> seenByMiddleware = new CopyOnWriteArrayList<>();
  private final List<String> seenByListener = new CopyOnWriteArrayList<>();
  private StandIn monitor;
  private DevTools<Text, Record> devTools;
  private Store<Text, Record> store;
  private JsonNode greeting;

  @BeforeEach
  void connect() throws InterruptedException {
    monitor = StandIn.start(0);
    devTools =
        DevTools.builder("Text", TextReducer.catalog())
            .server("127.0.0.1", monitor.getPort())
            .maxActions(4)
            .build();
    store =
        Store.builder(TextReducer.INSTANCE, new Text(""))
            .middleware(
                (s, action, next) -> {
                  seenByMiddleware.add(action);
                  next.dispatch(action);
                })
            .enhancer(devTools)
            .build();
    store.subscribe(state -> seenByListener.add(state.value()));
    greeting = monitor.next("STATE");
  }

  @AfterEach
  void disconnect() throws InterruptedException {
    devTools.close();
    monitor.close();
  }

  private void append(String... texts) throws InterruptedException {
    for (String text : texts) {
      store.dispatch(TextActions.append(text));
      monitor.next("ACTION");
    }
  }

  /** Returns the history that the command leads to. */
  private JsonNode command(String command) throws InterruptedException {
    monitor.publish(
        "{'type':'DISPATCH','action':"
            + command
            + ",'instanceId':'"
            + greeting.path("instanceId").asText()
            + "'}");
    return monitor.nextHistory();
  }

  private static List<String> states(JsonNode history) {
    return history.path("computedStates").findValuesAsText("value");
  }

  @Test
  void announcesItselfThenSendsEachActionWithItsState() throws InterruptedException {
    assertThat(monitor.channels).containsExactly("respond", "sc-SOCKET");
    assertThat(greeting.path("id").asText()).isEqualTo("SOCKET");
    assertThat(greeting.path("payload").asText()).contains("@@INIT");
    store.dispatch(TextActions.append("<b>\""));
    JsonNode report = monitor.next("ACTION");
    assertThat(StandIn.parse(report.path("action").asText()).path("action").toString())
        .isEqualTo("{\"type\":\"APPEND\",\"text\":\"<b>\\\"\"}");
    assertThat(report.path("payload").asText()).isEqualTo("{\"value\":\"<b>\\\"\"}");
    assertThat(report.path("nextActionId").asInt()).isEqualTo(2);
    assertThat(report.at("/libConfig/features/jump").asBoolean()).isTrue();
    assertThat(report.path("libConfig")).isEqualTo(greeting.path("libConfig"));
  }

  @Test
  void answersPingsAndANewPage() throws InterruptedException {
    append("a");
    monitor.broadcast("");
    assertThat(monitor.pongs.tryAcquire(60, SECONDS)).isTrue();
    monitor.publish("{'type':'START'}");
    assertThat(states(monitor.nextHistory())).containsExactly("", "a").inOrder();
  }

  @Test
  void jumpMovesTheStoreAndItsListenersButRunsNoMiddleware() throws InterruptedException {
    append("a", "b", "c");
    assertThat(command("{'type':'JUMP_TO_ACTION','actionId':1}").path("currentStateIndex").asInt())
        .isEqualTo(1);
    command("{'type':'JUMP_TO_STATE','index':2}");
    assertThat(seenByListener).containsExactly("a", "ab", "abc", "a", "ab").inOrder();
    assertThat(seenByMiddleware).hasSize(3);
  }

  @Test
  void dispatchInThePastReturnsToThePresentFirst() throws InterruptedException {
    append("a", "b");
    command("{'type':'JUMP_TO_ACTION','actionId':0}");
    store.dispatch(TextActions.append("c"));
    assertThat(seenByListener).containsExactly("a", "ab", "", "abc").inOrder();
  }

  @Test
  void skipReducesTheLaterActionsAgainAndSweepForgetsIt() throws InterruptedException {
    append("a", "b", "c");
    assertThat(command("{'type':'TOGGLE_ACTION','id':2}").path("skippedActionIds").toString())
        .isEqualTo("[2]");
    assertThat(store.getState().value()).isEqualTo("ac");
    assertThat(states(command("{'type':'TOGGLE_ACTION','id':2}")))
        .containsExactly("", "a", "ab", "abc")
        .inOrder();
    command("{'type':'TOGGLE_ACTION','id':1}");
    assertThat(command("{'type':'SWEEP'}").path("stagedActionIds").toString()).isEqualTo("[0,2,3]");
    assertThat(store.getState().value()).isEqualTo("bc");
    assertThat(seenByMiddleware).hasSize(3);
  }

  @Test
  void skipWorksThoughThePageSendsAHugeHistoryWithIt() throws InterruptedException {
    append("a", "b");
    monitor.publish(
        "{'type':'DISPATCH','action':{'type':'TOGGLE_ACTION','id':1},'state':'"
            + "x".repeat(18_000_000)
            + "'}");
    assertThat(states(monitor.nextHistory())).containsExactly("", "", "b").inOrder();
  }

  @Test
  void rangeOfActionsIsSkippedAndTakenBackIn() throws InterruptedException {
    append("a", "b", "c", "d");
    command("{'type':'SET_ACTIONS_ACTIVE','start':0,'end':4,'active':false}");
    assertThat(store.getState().value()).isEqualTo("d");
    JsonNode history = command("{'type':'SET_ACTIONS_ACTIVE','start':2,'end':99,'active':true}");
    assertThat(history.path("skippedActionIds").toString()).isEqualTo("[1]");
    assertThat(store.getState().value()).isEqualTo("bcd");
  }

  @ParameterizedTest
  @CsvSource({"3,1,cab", "1,3,bac", "1,4,bca", "2,0,bac", "2,2,abc", "2,3,abc"})
  void actionIsMovedBeforeAnother(int id, int before, String state) throws InterruptedException {
    append("a", "b", "c");
    command("{'type':'REORDER_ACTION','actionId':" + id + ",'beforeActionId':" + before + "}");
    append("d");
    assertThat(store.getState().value()).isEqualTo(state + "d");
  }

  @ParameterizedTest
  @CsvSource({"3,abdec", "4,abced"})
  void actionIsMovedToTheEndThoughTheNumberOfRowsIsAnIdToo(int id, String state)
      throws InterruptedException {
    append("a", "b");
    command("{'type':'COMMIT'}");
    append("c", "d", "e");
    command("{'type':'REORDER_ACTION','actionId':" + id + ",'beforeActionId':4}");
    assertThat(store.getState().value()).isEqualTo(state);
  }

  @Test
  void actionThatFailsWithoutTheSkippedOneIsMarked() throws InterruptedException {
    append("a");
    store.dispatch(TextActions.chop());
    monitor.next("ACTION");
    assertThat(command("{'type':'TOGGLE_ACTION','id':1}").at("/computedStates/2/error").asText())
        .contains("StringIndexOutOfBounds");
  }

  @Test
  void commitRevertAndReset() throws InterruptedException {
    append("a");
    assertThat(states(command("{'type':'COMMIT'}"))).containsExactly("a");
    append("b");
    command("{'type':'ROLLBACK'}");
    assertThat(store.getState().value()).isEqualTo("a");
    command("{'type':'RESET'}");
    assertThat(store.getState().value()).isEmpty();
  }

  private void type(String text) {
    monitor.publish(StandIn.JSON.createObjectNode().put("type", "ACTION").put("action", text));
  }

  @Test
  void typedActionGoesThroughTheCatalogAndMiddleware() throws InterruptedException {
    type("{\n type: 'APPEND', // why not\n text: 'it\\'s \"x\"', }");
    monitor.next("ACTION");
    assertThat(seenByMiddleware).containsExactly(TextActions.append("it's \"x\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          { type: 'APEND' }                  | The nearest known: "APPEND"
          { type: 'APPEND', text: alert(1) } | must be a plain literal
          { type: 'CHOP' }                   | StringIndexOutOfBounds
          """)
  void badTypedActionIsReported(String text, String error) throws InterruptedException {
    type(text);
    assertThat(monitor.next("ERROR").path("payload").asText()).contains(error);
    assertThat(seenByListener).isEmpty();
  }

  @Test
  void malformedCommandsAreReportedAndLeaveTheStateAlone() throws InterruptedException {
    append("a");
    for (String action :
        List.of(
            "{'type':'JUMP_TO_ACTION'}",
            "{'type':'JUMP_TO_ACTION','actionId':9}",
            "{'type':'JUMP_TO_STATE','index':-1}",
            "{'type':'JUMP_TO_STATE','index':'0'}",
            "{'type':'TOGGLE_ACTION','id':0}",
            "{'type':'REORDER_ACTION','actionId':0,'beforeActionId':1}",
            "{'type':'SET_ACTIONS_ACTIVE','start':1,'end':2,'active':'no'}",
            "{'type':'IMPORT_STATE'}",
            "7")) {
      monitor.publish("{'type':'DISPATCH','action':" + action + "}");
      monitor.next("ERROR");
    }
    monitor.broadcast("{not json");
    monitor.next("ERROR");
    monitor.publish("{'type':'DISPATCH','action':{'type':'RESET'},'instanceId':'another store'}");
    monitor.publish("{'type':'START'}");
    assertThat(states(monitor.nextHistory())).containsExactly("", "a").inOrder();
    assertThat(seenByListener).containsExactly("a");
  }

  @Test
  void actionsThatJsonCannotHoldAreStillListed() throws InterruptedException {
    record Stranger() {}
    store.dispatch(new Stranger());
    assertThat(monitor.next("ACTION").path("action").asText())
        .contains("Stranger is not in the catalog");
    append("\ud800");
  }

  @Test
  void restartedMonitorGetsTheBoundedHistoryOfWhatItMissed() throws InterruptedException {
    int port = monitor.getPort();
    monitor.close();
    "abcdef"
        .chars()
        .forEach(letter -> store.dispatch(TextActions.append(Character.toString(letter))));
    monitor = StandIn.start(port);
    JsonNode history = monitor.nextHistory();
    assertThat(history.path("stagedActionIds").toString()).isEqualTo("[0,3,4,5,6]");
    assertThat(states(history)).containsExactly("ab", "abc", "abcd", "abcde", "abcdef").inOrder();
  }

  @Test
  void serverThatStopsPingingIsConnectedAgain() throws InterruptedException {
    monitor.pingTimeout = 500;
    monitor.getConnections().forEach(connection -> connection.close());
    monitor.next("STATE");
    monitor.next("STATE");
  }

  @Test
  void closeDisconnectsAndTheStoreGoesOn() throws InterruptedException {
    devTools.close();
    assertThat(monitor.disconnected.await(60, SECONDS)).isTrue();
    store.dispatch(TextActions.append("a"));
    assertThat(store.getState().value()).isEqualTo("a");
  }
}
