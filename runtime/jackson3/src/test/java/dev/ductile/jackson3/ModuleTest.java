package dev.ductile.jackson3;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.ductile.ActionCatalog;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.json.JsonMapper;

/** An app's own mapper reads and writes actions, and nothing else changes. */
class ModuleTest {
  interface AppAction {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
  sealed interface Order extends AppAction {
    record Add(long orderId, BigDecimal unitPrice, double weight) implements Order {}

    record Label(String type) implements Order {}
  }

  record Ping() implements AppAction {}

  record Batch(List<Order> actions, AppAction last) {}

  private static final ActionCatalog<AppAction> CATALOG =
      ActionCatalog.<AppAction>builder()
          .add("ADD", Order.Add.class)
          .add("LABEL", Order.Label.class)
          .add("PING", Ping.class)
          .build();
  private static final Order ADD = new Order.Add(7, new BigDecimal("12.50"), 1e10);

  private final JsonMapper mapper =
      JsonMapper.builder()
          .addModule(Jackson3.module(CATALOG))
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .build();

  @Test
  void actionsAreWrittenAndReadInDuctilesFormWithTheMappersNames() {
    var batch = new Batch(List.of(ADD, new Order.Label("gift")), new Ping());
    String json =
        "{'actions':[{'type':'ADD','order_id':7,'unit_price':12.50,'weight':1.0E10},{'type':'LABEL','payload':{'type':'gift'}}],'last':{'type':'PING'}}"
            .replace('\'', '"');
    assertThat(mapper.writeValueAsString(batch)).isEqualTo(json);
    assertThat(mapper.readValue(json, Batch.class)).isEqualTo(batch);
    assertThat(mapper.rebuild().build().readValue(json, Batch.class)).isEqualTo(batch);
    assertThat(mapper.treeToValue(mapper.valueToTree(batch), Batch.class)).isEqualTo(batch);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'type':'ADDD'}                      | The nearest known: "ADD"
          {'type':'ADD','weight':1}            | "order_id": it is missing
          {'type':'LABEL','type':'ADD'}        | Duplicate
          {'type':'PING'}                      | PING is no Order
          [1]                                  | must be a JSON object
          """)
  void badActionIsAMismatchWithTheReason(String json, String reason) {
    assertThat(
            assertThrows(
                MismatchedInputException.class,
                () -> mapper.readValue(json.replace('\'', '"'), Order.class)))
        .hasMessageThat()
        .contains(reason);
  }

  @Test
  void actionPastALimitIsRefused() {
    for (String value :
        List.of("[".repeat(200) + "]".repeat(200), '"' + "x".repeat(5_000_000) + '"')) {
      assertThat(
              assertThrows(
                  MismatchedInputException.class,
                  () ->
                      mapper.readValue("{\"type\":\"PING\",\"a\":" + value + "}", AppAction.class)))
          .hasMessageThat()
          .contains("than the limit");
    }
  }

  @Test
  void moduleChangesNothingThatIsStored() {
    record Pending(Order.Add add) {}
    var without =
        JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build();
    var pending = new Pending((Order.Add) ADD);
    assertThat(Jackson3.states(Pending.class, mapper).write(pending))
        .isEqualTo(Jackson3.states(Pending.class, without).write(pending));
  }
}
