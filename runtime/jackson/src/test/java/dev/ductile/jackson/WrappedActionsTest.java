package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;

import dev.ductile.Action;
import dev.ductile.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An action may hold one of another feature, which is not in its catalog. */
class WrappedActionsTest {
  interface Lamp {
    @Action("lamp/ON")
    record On() implements Lamp {}
  }

  record Lit(Lamp action) {}

  record Turned(String id, DialAction action) {}

  record Ordered(Shop action) {}

  private static void assertStoredAs(Object wrapper, String json) {
    assertThat(Fixtures.jsonOf(wrapper.getClass()).store(wrapper).json())
        .isEqualTo(json.replace('\'', '"'));
    assertThat(Fixtures.read(wrapper.getClass(), json)).isEqualTo(wrapper);
  }

  @Test
  void underASealedInterface() {
    assertStoredAs(
        new Ordered(ShopActions.reset()), "{'type':'T','action':{'@type':'shop/RESET'}}");
  }

  @Test
  void underAMarkerInterfaceInItsOwnFile() {
    assertStoredAs(new Lit(new Lamp.On()), "{'type':'T','action':{'@type':'lamp/ON'}}");
  }

  @Test
  void underAMarkerInterfaceNamedAfterItsHome() {
    assertStoredAs(
        new Turned("a", DialActions.turn(2)),
        "{'type':'T','id':'a','action':{'@type':'TURN','by':2}}");
  }

  @Test
  void rootWithViaSlicesIsLoggedReplayedAndSaved(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("log.jsonl");
    ActionJson<Panel.Change> json = ActionJson.of(PanelReducer.catalog());
    Panel last;
    try (var log = ActionLog.open(file, json)) {
      var store =
          Store.builder(PanelReducer.INSTANCE, PanelReducer.initialState())
              .enhancer(log.recorder())
              .build();
      store.dispatch(new Panel.Change.Main(new Panel.Knob.Move.Twist(7)));
      for (int row = 200; row > 0; row--) {
        store.dispatch(new Panel.Change.AddRow("r" + row));
        store.dispatch(new Panel.Change.Row("r" + row, new Panel.Knob.Move.Twist(row)));
      }
      last = store.getState();
    }
    assertThat(Files.readAllLines(file).get(0))
        .isEqualTo("{'type':'MAIN','action':{'@type':'knob/TWIST','by':7}}".replace('\'', '"'));
    assertThat(last.rows()).containsEntry("r150", new Panel.Knob(150));
    StateJson<Panel> states = StateJson.of(Panel.class);
    for (Panel copy :
        List.of(
            ActionLog.replay(file, json, PanelReducer.INSTANCE, PanelReducer.initialState())
                .state(),
            states.read(states.write(last)))) {
      assertThat(copy).isEqualTo(last);
      assertThat(copy.rows()).containsExactlyEntriesIn(last.rows()).inOrder();
    }
  }
}
