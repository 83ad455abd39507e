package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.impl.LaissezFaireSubTypeValidator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ActionJsonTest {
  /** Stored data. Every later version must read this file to these actions. */
  static final Path FORMAT_1 = Path.of("src/test/resources/format-1.jsonl");

  static final List<Shop> STORED =
      List.of(
          ShopActions.reset(),
          ShopActions.add(2),
          ShopActions.note("Größe \"1\"\n😀\ud800"),
          ShopActions.filter("open", 1),
          ShopActions.order(
              List.of(new Shop.Line("tea", new BigDecimal("1.10"))),
              Map.of(LocalDate.of(2026, 1, 31), new LinkedHashSet<>(List.of(2, 1))),
              Shop.Colour.RED,
              Optional.of("X"),
              null),
          ShopActions.plan(
              Instant.parse("2026-01-31T10:15:30.000000001Z"),
              LocalDateTime.parse("2026-01-31T10:15"),
              ZonedDateTime.parse("2026-07-01T09:00+02:00[Europe/Paris]"),
              OffsetDateTime.parse("2026-07-01T09:00-05:00"),
              Duration.ofMinutes(90)),
          ShopActions.measure(Long.MAX_VALUE, -0.0, 0.1f, Double.NaN, 'x', true),
          ShopActions.draw(new Shop.Shape.Dot(), List.of(new Shop.Shape.Circle(3))));

  private static boolean canaryLoaded;

  static final class Canary {
    static {
      canaryLoaded = true;
    }
  }

  private final ActionJson<Shop> json = ActionJson.of(ShopActionTypes.catalog());

  private String errorOf(String text) {
    return assertThrows(ActionJsonException.class, () -> json.read(text)).getMessage();
  }

  @Test
  void writesAndReadsTheStoredFormat() throws IOException {
    List<String> lines = Files.readAllLines(FORMAT_1);
    assertThat(STORED.stream().map(json::write).toList()).isEqualTo(lines);
    assertThat(lines.stream().map(json::read).toList()).isEqualTo(STORED);
    assertThat(lines.stream().map(json::read).map(json::write).toList()).isEqualTo(lines);
  }

  @Test
  void randomTextsAndNumbersRoundTrip() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      String text =
          random
              .ints(8, 0, 0x10000)
              .mapToObj(letter -> String.valueOf((char) letter))
              .collect(joining());
      Shop measure =
          ShopActions.measure(
              random.nextLong(),
              Double.longBitsToDouble(random.nextLong()),
              Float.intBitsToFloat(random.nextInt()),
              Double.NEGATIVE_INFINITY,
              text.charAt(0),
              false);
      for (Shop action : List.of(ShopActions.note(text), measure)) {
        assertThat(json.read(new String(json.write(action).getBytes(UTF_8), UTF_8)))
            .isEqualTo(action);
      }
    }
  }

  @Test
  void typeMayComeAnywhereAndOtherComponentsMayBeLeftOut() {
    assertThat(json.read("\uFEFF {\"amount\":2,\n\"type\":\"shop/ADD\"} "))
        .isEqualTo(ShopActions.add(2));
    assertThat(json.read("{\"payload\":{\"payload\":1,\"type\":\"a\"},\"type\":\"shop/FILTER\"}"))
        .isEqualTo(ShopActions.filter("a", 1));
    assertThat(json.read("{\"value\":{\"type\":\"shop/RESET\"},\"type\":\"shop/ANYTHING\"}"))
        .isEqualTo(ShopActions.anything(Map.of("type", "shop/RESET")));
    assertThat(json.read("{\"type\":\"shop/NOTE\"}")).isEqualTo(ShopActions.note(null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          {'type':'shop/ADDD'}                       | Unknown action type "shop/ADDD". The nearest known: "shop/ADD",
          {'type':'measure'}                         | The nearest known: "shop/MEASURE",
          {'amount':1}                               | The action has no "type".
          {'type':5}                                 | "type" must be a string
          {'type':['shop/RESET']}                    | "type" must be a string
          {'type':'shop/ADD'}                        | Cannot read shop/ADD, component "amount": it is missing or null
          {'type':'shop/ADD','amount':null}          | component "amount": it is missing or null
          {'type':'shop/ADD','amount':'2'}           | component "amount"
          {'type':'shop/ADD','amount':1.5}           | component "amount"
          {'type':'shop/ADD','amount':99999999999}   | out of range
          {'type':'shop/ADD','amount':13}            | the constructor refused it: java.lang.IllegalArgumentException: unlucky
          {'type':'shop/SMALL','tiny':200}           | component "tiny": 200 is out of the range of a byte
          {'type':'shop/SMALL','tiny':1,'boxed':255} | component "boxed"
          {'type':'shop/SMALL','tiny':1,'scale':1e39} | out of the range of a float
          {'type':'shop/PLAN','at':''}               | component "at"
          {'type':'shop/ORDER','colour':''}          | component "colour"
          {'type':'shop/NOTE','text':5}              | component "text"
          {'type':'shop/NOTE','txet':'a'}            | component "txet": there is no such component. Known: [text]
          {'type':'shop/ORDER','colour':0}           | component "colour"
          {'type':'shop/ORDER','lines':[{'price':[]}]} | component "lines[0].price"
          {'type':'shop/PLAN','at':'today'}          | component "at"
          {'type':'shop/FILTER','payload':'a'}       | component "payload"
          {'type':'shop/DRAW','first':{'@type':'X'}} | component "first"
          {'type':'shop/RESET','type':'shop/ADD'}    | Duplicate field 'type'
          {'type':'shop/RESET'} {}                   | more follows
          {'type':'shop/RESET'                       | Broken JSON at character 21
          {type:'shop/RESET'}                        | Broken JSON at character 2
          null                                       | must be a JSON object
          ~~                                         | must be a JSON object
          """)
  void badInputNamesTheCause(String text, String cause) {
    assertThat(errorOf(text.replace('\'', '"'))).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"'named':'%s'", "'keyed':{'%s':''}", "'typed':{'@class':'%s'}"})
  void classNamedInTheInputIsNeverLoaded(String member) {
    String canary = ActionJsonTest.class.getName() + "$Canary";
    assertThat(
            errorOf("{\"type\":\"shop/LOAD\"," + member.formatted(canary).replace('\'', '"') + "}"))
        .startsWith("Cannot read");
    assertThat(errorOf("{\"type\":\"" + canary + "\"}")).startsWith("Unknown action type");
    assertThat(canaryLoaded).isFalse();
  }

  private static Object nested(int depth) {
    return depth == 0 ? "x" : List.of(nested(depth - 1));
  }

  @Test
  void limitsHoldForReadingAndWritingAlike() {
    Shop deepest = ShopActions.anything(nested(99));
    assertThat(json.read(json.write(deepest))).isEqualTo(deepest);
    assertThrows(ActionJsonException.class, () -> json.write(ShopActions.anything(nested(100))));
    assertThat(errorOf("{\"a\":" + "[".repeat(1_000_000))).contains("limit of 100 levels");

    int room = 4_194_304 - json.write(ShopActions.note("")).length();
    Shop longest = ShopActions.note("x".repeat(room));
    assertThat(json.read(json.write(longest)).equals(longest)).isTrue();
    assertThrows(
        ActionJsonException.class, () -> json.write(ShopActions.note("x".repeat(room + 1))));
    assertThat(errorOf(json.write(longest) + " ")).contains("limit of 4,194,304 characters");
  }

  @Test
  void usersMapperShapesComponentsButKeepsTheGuards() {
    ObjectMapper mapper =
        JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.UPPER_CAMEL_CASE)
            .enable(SerializationFeature.INDENT_OUTPUT)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .defaultPropertyInclusion(
                JsonInclude.Value.construct(
                    JsonInclude.Include.NON_DEFAULT, JsonInclude.Include.NON_DEFAULT))
            .activateDefaultTyping(LaissezFaireSubTypeValidator.instance)
            .build();
    ActionJson<Shop> custom = ActionJson.of(ShopActionTypes.catalog(), mapper);
    assertThat(custom.write(ShopActions.add(0))).isEqualTo("{\"type\":\"shop/ADD\",\"Amount\":0}");
    assertThat(
            custom.read("{\"type\":\"shop/ANYTHING\",\"meta\":1,\"Value\":[\"java.util.Date\",0]}"))
        .isEqualTo(ShopActions.anything(List.of("java.util.Date", 0)));
    assertThat(mapper.isEnabled(SerializationFeature.INDENT_OUTPUT)).isTrue();
  }

  @Test
  void unwritableActionNamesItsComponent() {
    assertThat(
            assertThrows(
                ActionJsonException.class, () -> json.write(ShopActions.anything(new Object()))))
        .hasMessageThat()
        .startsWith("Cannot write shop/ANYTHING, component \"value\"");
  }
}
