package dev.ductile.jackson;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a person types is read as they meant it, or refused with the real cause. */
class TypedByHandTest {
  enum Colour {
    RED,
    GREEN
  }

  record Size(int width, int height) {}

  record Task(
      Optional<Instant> due,
      Optional<ZonedDateTime> made,
      Optional<LocalDate> day,
      Optional<LocalDateTime> local,
      Optional<LocalTime> time,
      Optional<Date> legacy,
      @JsonFormat(pattern = "dd.MM.yyyy") Optional<LocalDate> german,
      @JsonFormat(pattern = "dd.MM.yyyy") Optional<Date> oldGerman,
      Optional<UUID> id,
      Optional<Colour> colour,
      Optional<Size> size,
      Optional<List<String>> tags,
      Optional<Map<Integer, Map<Long, String>>> rooms,
      Optional<Map<Instant, Integer>> visits,
      Optional<SortedMap<BigDecimal, Integer>> prices) {}

  private static final StateJson<Task> JSON = StateJson.of(Task.class);

  private static <S> S read(StateJson<S> json, String members) {
    return json.read(("{'version':1,'state':{" + members + "}}").replace('\'', '"'));
  }

  private static String refusal(StateJson<?> json, String members) {
    return assertThrows(StateJsonException.class, () -> read(json, members)).getMessage();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'due':'20250614'                   | "due": it must be a date and time with its zone, such as "2025-06-14T09:30:00Z", but is "20250614".
          'due':1749891600000                | "due": it must be a date and time with its zone
          'due':'2025-06-14'                 | such as "2025-06-14T09:30:00Z"
          'due':'2025-02-30T09:30Z'          | but is "2025-02-30T09:30Z"
          'made':'14.06'                     | "made"
          'day':'2025-06-14T09:30:00Z'       | "day": it must be a date, such as "2025-06-14"
          'day':'14.06.2025'                 | such as "2025-06-14"
          'day':20250614                     | "day"
          'day':[]                           | "day": it is []
          'local':'2025-06-14T09:30:00Z'     | "local": it must be a date and time without a zone
          'time':'2025-06-14T09:30:00'       | "time": it must be a time of day, such as "09:30:00"
          'legacy':'2024-02-30'              | "legacy"
          'legacy':'20250614'                | "legacy"
          'german':'30.02.2024'              | such as "14.06.2025", but is "30.02.2024"
          'oldGerman':'30.02.2024'           | "oldGerman"
          'oldGerman':'14.06.2025 09:30'     | "oldGerman"
          'id':''                            | "id": it is an empty text
          'rooms':{'1':{'7':'a'},'01':{}}    | "rooms": "1" and "01" are the same key
          'rooms':{'1':{'7':'a','+7':'b'}}   | "rooms.1": "7" and "+7" are the same key
          'prices':{'1.0':1,'1.00':2}        | "1.0" and "1.00" are the same key
          'visits':{'today':1}               | a key must be a date and time with its zone, such as "2025
          'visits':{'2025-06-14T09:30Z':1,'2025-06-14T09:30:00Z':2} | are the same key
          'tags':['a',]                      | a comma after the last entry
          'tags':[],                         | a comma after the last entry
          'tags':[] 'id':null                | a comma is missing
          'tags':[] /* none */               | JSON has no comments
          “tags”:[]                          | straight double quotes
          tags:[]                            | a name must be in double quotes
          'tags':['C:\\Users']                | a backslash in a text must be doubled
          """)
  void slipIsRefusedByItsCauseWithoutAdviceToMigrate(String members, String cause) {
    String message = refusal(JSON, members);
    assertThat(message).contains(cause);
    assertThat(message).doesNotContainMatch("migrat|java\\.|`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'size':{'Width':1,'height':2}  | "size.Width": there is no such component. Known: [width, height]. Did you mean "width"?
          'tags':'urgent'                | "tags": it must be a list in [ ], but is the text "urgent".
          'rooms':[]                     | "rooms": it must be an object in { }, but is a list.
          'size':3                       | "size": it must be an object in { }, but is the number 3.
          'rooms':{'one':{}}             | a key must be a whole number
          'colour':'Red'                 | it must be one of [GREEN, RED], but is the text "Red". Did you mean "RED"?
          """)
  void whatAnOlderRecordMayHaveWrittenSuggestsAMigration(String members, String cause) {
    String message = refusal(JSON, members);
    assertThat(message).contains(cause);
    assertThat(message).contains("StateJson.migrate");
    assertThat(message).doesNotContainMatch("java\\.|ArrayList|HashMap");
  }

  @Test
  void otherSpellingsOfAMomentAreRead() {
    for (String due :
        List.of(
            "'2025-06-14T09:00Z'",
            "'2025-06-14T11:00+02:00'",
            "'2025-06-14 09:00:00Z'",
            "1749891600",
            "1749891600.0")) {
      assertThat(read(JSON, "'due':" + due).due()).hasValue(Instant.parse("2025-06-14T09:00:00Z"));
    }
    assertThat(read(JSON, "'due':253402300799").due())
        .hasValue(Instant.parse("9999-12-31T23:59:59Z"));
    assertThat(read(JSON, "'german':'29.02.2024'").german()).hasValue(LocalDate.of(2024, 2, 29));
  }

  @Test
  void actionsAreReadByTheSameRules() {
    assertThat(
            assertThrows(
                ActionJsonException.class,
                () -> Fixtures.read(Task.class, "{'type':'T','due':'2025'}")))
        .hasMessageThat()
        .contains("\"due\"");
    assertThat(
            assertThrows(
                ActionJsonException.class,
                () -> Fixtures.read(Size.class, "{'type':'T','Width':1,'height':1}")))
        .hasMessageThat()
        .contains("Did you mean \"width\"?");
  }

  static final class Seconds extends JsonSerializer<Instant> {
    @Override
    public void serialize(Instant moment, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      out.writeString(Long.toString(moment.getEpochSecond()));
    }
  }

  static final class Blank extends JsonSerializer<Object> {
    @Override
    public void serialize(Object nothing, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      out.writeString("");
    }
  }

  record Odd(
      Instant far,
      Date legacy,
      LocalDate day,
      @JsonSerialize(using = Seconds.class) Instant quoted,
      @JsonFormat(pattern = "yyyyMMddHHmmss", timezone = "UTC") Instant digits,
      @JsonFormat(pattern = "yyyy-MM-dd'T'HH:mm:ss'Z'") LocalDateTime almostUtc,
      @JsonSerialize(nullsUsing = Blank.class) UUID none) {}

  @Test
  @SuppressWarnings("JavaUtilDate")
  void whateverAMapperWritesItStillReads() {
    Instant far = Instant.parse("+57421-10-01T00:00:00Z");
    Instant near = Instant.parse("2025-06-14T09:00:00Z");
    Odd odd =
        new Odd(
            far,
            Date.from(far),
            LocalDate.of(57421, 1, 1),
            near,
            near,
            LocalDateTime.of(2025, 6, 14, 9, 0),
            null);
    List<UnaryOperator<JsonMapper.Builder>> settings =
        List.of(
            builder -> builder,
            builder ->
                builder
                    .enable(JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS)
                    .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS),
            builder ->
                builder.withConfigOverride(
                    LocalDate.class,
                    day -> day.setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.NUMBER_INT))));
    for (var setting : settings) {
      var json =
          StateJson.of(
              Odd.class,
              setting.apply(JsonMapper.builder().addModule(new JavaTimeModule())).build());
      assertThat(json.read(json.write(odd))).isEqualTo(odd);
    }
    var quoting =
        StateJson.of(
            Instant.class,
            ActionJson.defaultMapper()
                .registerModule(new SimpleModule().addSerializer(Instant.class, new Seconds())));
    assertThat(quoting.read(quoting.write(near))).isEqualTo(near);
  }

  @JsonIgnoreProperties(value = "retired", ignoreUnknown = true)
  record Lenient(@JsonAlias("name") String title) {
    @JsonProperty
    int length() {
      return title.length();
    }
  }

  record Window(
      Optional<Lenient> lenient,
      @JsonIgnoreProperties(ignoreUnknown = true) Optional<Size> loose,
      @JsonUnwrapped(prefix = "max_") Size limit) {}

  @Test
  void unknownMemberIsRefusedWhereTheMapperIgnoresThose() {
    var json = StateJson.of(Window.class);
    String limit = "'max_width':1,'max_height':2,";
    assertThat(
            read(json, limit + "'lenient':{'name':'a','length':1,'retired':[{'x':1}]}").lenient())
        .hasValue(new Lenient("a"));
    assertThat(refusal(json, limit + "'lenient':{'title':'a','retired':[],'colour':1}"))
        .contains("\"lenient.colour\"");
    assertThat(refusal(json, limit + "'loose':{'width':1,'height':1,'depth':1}"))
        .contains("\"loose.depth\"");
    assertThat(refusal(json, limit + "'width':1")).contains("\"width\": there is no such");
  }

  @Test
  void stateIsStrictWhereTheMapperTakesAnEmptyValueForNull() {
    record Box(Size size, List<String> tags, Integer count) {}
    var json =
        StateJson.of(
            Box.class,
            new ObjectMapper()
                .enable(
                    DeserializationFeature.ACCEPT_EMPTY_STRING_AS_NULL_OBJECT,
                    DeserializationFeature.ACCEPT_EMPTY_ARRAY_AS_NULL_OBJECT));
    assertThat(read(json, "'size':null,'tags':[],'count':1"))
        .isEqualTo(new Box(null, List.of(), 1));
    assertThat(refusal(json, "'size':[],'tags':[],'count':1")).contains("\"size\"");
    assertThat(refusal(json, "'size':null,'tags':'','count':1")).contains("\"tags\"");
    assertThat(refusal(json, "'size':null,'tags':[],'count':''")).contains("\"count\"");
  }
}
