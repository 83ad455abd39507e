package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;
import static dev.ductile.jackson.Fixtures.jsonOf;
import static dev.ductile.jackson.Fixtures.read;
import static dev.ductile.jackson.Fixtures.stored;
import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("ArrayRecordComponent")
class NumbersTest {
  sealed interface Holder {}

  record Held(float[] floats) implements Holder {}

  record Numbers(
      Byte one,
      Character letter,
      byte[] bytes,
      short[] shorts,
      float[] floats,
      double[][] doubles,
      List<Float> list,
      OptionalDouble optional,
      OptionalInt count,
      AtomicInteger atomic,
      Map<Byte, Double> byByte,
      Map<Float, Double> byFloat,
      Map<Integer, Double> byInt,
      Number number,
      Object any,
      JsonNode tree,
      Instant at,
      Duration length,
      Holder holder) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'one':128",
        "'one':-129",
        "'letter':70000",
        "'bytes':[1,200]",
        "'shorts':[40000]",
        "'floats':[1,1e39]",
        "'floats':[1e-50]",
        "'floats':[1000000000000000000000000000000000000000]",
        "'doubles':[[1e400]]",
        "'list':[-1e39]",
        "'optional':1e400",
        "'count':3000000000",
        "'atomic':3000000000",
        "'byByte':{'200':1}",
        "'byFloat':{'1e39':1}",
        "'byInt':{'3000000000':1}",
        "'byInt':{'1':1e400}",
        "'number':1e400",
        "'any':{'a':[1e400]}",
        "'tree':[1e400]",
        "'at':1e400",
        "'length':1e30",
        "'holder':{'floats':[1e39],'@type':'Held'}"
      })
  void numberThatDoesNotFitIsRefused(String member) {
    assertThat(
            assertThrows(
                ActionJsonException.class,
                () -> read(Numbers.class, "{'type':'T'," + member + "}")))
        .hasMessageThat()
        .contains("component \"" + member.substring(1, member.indexOf("':")));
  }

  @Test
  void numbersAtTheEdgeAreRead() {
    var read =
        (Numbers)
            read(
                Numbers.class,
                "{'type':'T','one':-128,'bytes':'1234','floats':[3.4028235E38,1.4E-45,-0.0e5,'NaN'],"
                    + "'byFloat':{'Infinity':4.9E-324},'any':1"
                    + "0".repeat(400)
                    + "}");
    assertThat(read.one()).isEqualTo(Byte.MIN_VALUE);
    assertThat(read.bytes()).hasLength(3);
    assertThat(read.floats())
        .isEqualTo(new float[] {Float.MAX_VALUE, Float.MIN_VALUE, -0f, Float.NaN});
    assertThat(read.byFloat()).containsExactly(Float.POSITIVE_INFINITY, Double.MIN_VALUE);
    assertThat(read.any()).isEqualTo(BigInteger.TEN.pow(400));
  }

  record Tiny(byte value) {}

  @Test
  void thatHoldsForAMapperThatCoercesText() {
    var json = jsonOf(new ObjectMapper(), Tiny.class);
    assertThat(json.read("{\"type\":\"T\",\"value\":\"100\"}")).isEqualTo(new Tiny((byte) 100));
    assertThrows(ActionJsonException.class, () -> json.read("{\"type\":\"T\",\"value\":\"200\"}"));
  }

  record Large(BigInteger whole, BigDecimal exact, Map<String, Integer> keys) {}

  @Test
  void noLowerLimitOfJacksonsApplies() {
    BigInteger huge = BigInteger.valueOf(7).pow(20_000);
    var action = new Large(huge, new BigDecimal(huge, -200_000), Map.of("k".repeat(100_000), 1));
    assertThat(stored(action).equals(action)).isTrue();
    // "Ab" and "BA" have one hash code in Jackson's table of names.
    Map<String, Integer> colliding =
        IntStream.range(4096, 8192)
            .boxed()
            .collect(
                toMap(
                    i -> Integer.toBinaryString(i).replace("0", "Ab").replace("1", "BA"), i -> i));
    assertThat(((Large) stored(new Large(null, null, colliding))).keys()).hasSize(4096);
  }
}
