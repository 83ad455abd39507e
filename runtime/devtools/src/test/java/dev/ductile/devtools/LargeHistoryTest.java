package dev.ductile.devtools;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ductile.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A history of 280 MB as JSON, in a program with a heap of 256 MB. */
class LargeHistoryTest {
  /** Its states share one text, as real ones share most of themselves. */
  static final class Program {
    record Page(int number, String text) {}

    private Program() {}

    public static void main(String[] arguments) throws IOException {
      Store<Page, Record> store =
          Store.<Page, Record>builder(
                  (page, action) -> new Page(page.number() + 1, page.text()),
                  new Page(0, "€😀\"".repeat(125_000)))
              .enhancer(
                  DevTools.builder("Large", TextReducer.catalog())
                      .server("127.0.0.1", Integer.parseInt(arguments[0]))
                      .maxActions(250)
                      .build())
              .build();
      for (int i = 0; i < 300; i++) {
        store.dispatch(TextActions.chop());
      }
      // Runs until the test ends it.
      System.in.read();
    }
  }

  private static JsonNode nextHistoryAt(StandIn monitor, int index) throws InterruptedException {
    while (true) {
      JsonNode report = monitor.reports.take();
      if (report.path("type").asText().equals("STATE")) {
        JsonNode history = StandIn.parse(report.path("payload").asText());
        if (history.path("nextActionId").asInt() == 301
            && history.path("currentStateIndex").asInt() == index) {
          return history;
        }
      }
      if (report.path("nextActionId").asInt() == 301) {
        monitor.publish("{'type':'START'}");
      }
    }
  }

  @Test
  void everyActionIsListedWithTheStatesThatFit() throws Exception {
    try (StandIn monitor = StandIn.start(0)) {
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      String path = System.getProperty("java.class.path");
      Process program =
          new ProcessBuilder(
                  List.of(
                      java,
                      "-Xmx256m",
                      "-cp",
                      path,
                      Program.class.getName(),
                      "" + monitor.getPort()))
              .start();
      try {
        JsonNode history = nextHistoryAt(monitor, 250);
        assertThat(history.path("actionsById").findValuesAsText("type")).hasSize(2 * 251);
        assertThat(history.at("/computedStates/249/state/number").asInt()).isEqualTo(299);
        assertThat(
                history
                    .at("/computedStates/250/state/text")
                    .asText()
                    .equals("€😀\"".repeat(125_000)))
            .isTrue();
        assertThat(history.at("/computedStates/1/state/notShown").asText()).contains("left out");

        monitor.publish("{'type':'DISPATCH','action':{'type':'JUMP_TO_STATE','index':1}}");
        assertThat(nextHistoryAt(monitor, 1).at("/computedStates/1/state/number").asInt())
            .isEqualTo(51);
      } finally {
        program.destroy();
      }
    }
  }
}
