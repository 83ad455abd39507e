package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;
import static dev.ductile.jackson.StateJsonTest.read;
import static dev.ductile.jackson.StateJsonTest.refusal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Old texts reach today's records through the steps, and lose nothing on the way. */
class MigrationTest {
  record Trail(List<String> steps) {}

  private static UnaryOperator<JsonNode> mark(String name) {
    return state -> {
      ((ObjectNode) state).withArrayProperty("steps").add(name);
      return state;
    };
  }

  @Test
  void stepsRunFromTheTextsVersionOn() {
    var first = StateJson.of(Trail.class);
    var third = first.migrate(mark("a")).migrate(mark("b"));
    assertThat(read(third, "{'version':1,'state':{}}").steps()).containsExactly("a", "b").inOrder();
    assertThat(read(third, "{'state':{},'version':2}").steps()).containsExactly("b");
    assertThat(read(third, "{'state':{'steps':[]},'version':3}").steps()).isEmpty();
    assertThat(first.write(new Trail(List.of()))).startsWith("{\"version\":1,");
    assertThat(third.write(new Trail(List.of()))).startsWith("{\"version\":3,");
  }

  record Numbers(
      List<BigDecimal> exact,
      List<Double> doubles,
      List<Float> floats,
      long big,
      List<Object> untyped) {}

  @Test
  void numbersPassAStepUnchanged() {
    Random random = new Random(14);
    List<Double> doubles =
        new ArrayList<>(List.of(-0.0, 1.2345678e7, Double.MIN_VALUE, Double.NaN));
    List<Float> floats = new ArrayList<>(List.of(-0f));
    List<BigDecimal> exact =
        new ArrayList<>(
            List.of(new BigDecimal("12.50"), new BigDecimal("0.00"), new BigDecimal("1E+400")));
    for (int i = 0; i < 500; i++) {
      doubles.add(Double.longBitsToDouble(random.nextLong()));
      floats.add(Float.intBitsToFloat(random.nextInt()));
      exact.add(new BigDecimal(new BigInteger(100, random), random.nextInt(80) - 40));
    }
    var numbers =
        new Numbers(exact, doubles, floats, Long.MAX_VALUE, List.of(1, 1.0, 1.2345678e7, 1L << 40));
    var json = StateJson.of(Numbers.class);
    assertThat(json.migrate(state -> state).read(json.write(numbers))).isEqualTo(numbers);
  }

  @Test
  void failureNamesTheStep() {
    var json = StateJson.of(Trail.class).migrate(mark("a"));
    String old = "{'version':1,'state':{}}";
    assertThat(refusal(() -> read(json.migrate(state -> null), old)))
        .containsMatch("from version 2 to 3 failed: .*it returned null");
    assertThat(refusal(() -> read(json.migrate(state -> state.required("shelf")), old)))
        .containsMatch("from version 2 to 3 failed: .*shelf");
    assertThat(refusal(() -> read(json.migrate(state -> ((ObjectNode) state).put("fax", 1)), old)))
        .contains("after its migration from version 1 to 3, component \"fax\"");
    assertThat(
            refusal(
                () -> read(json.migrate(state -> ((ObjectNode) state).set("self", state)), old)))
        .contains("Does it contain itself?");
  }
}
